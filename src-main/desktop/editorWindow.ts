import { app, BrowserWindow, Menu, nativeTheme } from 'electron'
import { join } from 'node:path'
import type { WindowState } from '../bridge'
import { Autosaves } from './autosaves'
import { ChosenFiles } from './chosenFiles'
import { askToRestart, askToSave } from './dialogs'
import { fileTasks } from './fileTasks'
import { Memory } from './memory'
import { menuTemplate } from './menu'
import { PAGE_URL } from './pageProtocol'
import { answerTasks } from './tasks'
import { keepPlace, rememberedBounds } from './windowPlace'

/** A page that crashes again within this time is not restarted unasked. */
const CRASH_LOOP_MS = 10_000

/** Returns the way to hand the window another file. */
export function openEditorWindow(preload: string, startupFile?: string): (path: string) => void {
  Menu.setApplicationMenu(null)
  const memory = new Memory(join(app.getPath('userData'), 'desktop.json'))
  const autosaves = new Autosaves(join(app.getPath('userData'), 'autosaves'))
  const files = new ChosenFiles(memory)
  const window = makeWindow(preload, memory)
  let shown: WindowState | undefined

  async function closeWindow(): Promise<void> {
    await autosaves.drop()
    window.destroy()
  }

  answerTasks(window, {
    ...fileTasks(window, files, autosaves),
    openStartupFile: async () => (startupFile ? files.open(startupFile) : null),
    askToSave: (name) => askToSave(window, name),
    async showState(state) {
      shown = state
      showState(window, state)
    },
    closeWindow,
  })

  // The question is asked here and not by the page, so that a page that has stopped answering can still be closed.
  window.on('close', async (event) => {
    if (!shown?.unsaved) return
    event.preventDefault()
    const answer = await askToSave(window, shown.name)
    if (answer === 'save') window.webContents.send('saveAndClose')
    if (answer === 'discard') await closeWindow()
  })
  restartAfterCrashes(window, () => {
    autosaves.abandon()
    shown = startupFile = undefined
  })
  void window.loadURL(PAGE_URL)

  return (path) => {
    startupFile = path
    window.webContents.send('fileHandedOver')
  }
}

function makeWindow(preload: string, memory: Memory): BrowserWindow {
  const window = new BrowserWindow({
    ...rememberedBounds(memory),
    minWidth: 860,
    minHeight: 600,
    title: 'Meshwright',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#f7f8fa',
    webPreferences: { preload, contextIsolation: true, sandbox: true, nodeIntegration: false, spellcheck: false },
  })
  keepPlace(window, memory)
  return window
}

/** A worker that exhausts its heap takes the whole page with it. */
function restartAfterCrashes(window: BrowserWindow, onCrash: () => void): void {
  let lastCrash = -Infinity
  window.webContents.on('render-process-gone', async () => {
    onCrash()
    const isLoop = performance.now() - lastCrash < CRASH_LOOP_MS
    lastCrash = performance.now()
    if (isLoop && !(await askToRestart(window))) window.destroy()
    // Electron is still clearing the old page away while it tells of the crash.
    else setImmediate(() => window.isDestroyed() || window.loadURL(PAGE_URL))
  })
}

function showState(window: BrowserWindow, { unsaved, theme, menus }: WindowState): void {
  window.setDocumentEdited(unsaved)
  if (nativeTheme.themeSource !== theme) nativeTheme.themeSource = theme
  const template = menuTemplate(menus, (id) => window.webContents.send('command', id))
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
