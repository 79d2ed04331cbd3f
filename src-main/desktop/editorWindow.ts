import { BrowserWindow, Menu, nativeTheme } from 'electron'
import type { WindowState } from '../bridge'
import { ChosenFiles } from './chosenFiles'
import { askToReplace, askToSave, chooseSource, chooseTarget } from './dialogs'
import { menuTemplate } from './menu'
import { PAGE_URL } from './pageProtocol'
import { answerTasks } from './tasks'

export function openEditorWindow(preload: string, startupFile?: string): void {
  Menu.setApplicationMenu(null)
  const window = new BrowserWindow({
    width: 1400,
    height: 900,
    minWidth: 860,
    minHeight: 600,
    title: 'Meshwright',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#f7f8fa',
    webPreferences: { preload, contextIsolation: true, sandbox: true, nodeIntegration: false, spellcheck: false },
  })
  const files = new ChosenFiles()
  let shown: WindowState | undefined

  answerTasks(window, {
    openStartupFile: async () => (startupFile ? files.open(startupFile) : null),
    async openFile(title, kinds) {
      const path = await chooseSource(window, title, kinds, files.lastFolder)
      return path ? files.open(path) : null
    },
    readCompanion: (token, name) => files.readCompanion(token, name),
    async chooseTarget(title, suggestedName, kind) {
      const path = await chooseTarget(window, title, suggestedName, kind, files.lastFolder)
      return path ? files.target(path) : null
    },
    writeFiles: (token, contents) => files.write(token, contents, (names) => askToReplace(window, names)),
    askToSave: (name) => askToSave(window, name),
    async showState(state) {
      shown = state
      showState(window, state)
    },
    closeWindow: async () => window.destroy(),
  })

  // The question is asked here and not by the page, so that a page that has stopped answering can still be closed.
  window.on('close', async (event) => {
    if (!shown?.unsaved) return
    event.preventDefault()
    const answer = await askToSave(window, shown.name)
    if (answer === 'save') window.webContents.send('saveAndClose')
    if (answer === 'discard') window.destroy()
  })
  void window.loadURL(PAGE_URL)
}

function showState(window: BrowserWindow, { unsaved, theme, menus }: WindowState): void {
  window.setDocumentEdited(unsaved)
  if (nativeTheme.themeSource !== theme) nativeTheme.themeSource = theme
  const template = menuTemplate(menus, (id) => window.webContents.send('command', id))
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
