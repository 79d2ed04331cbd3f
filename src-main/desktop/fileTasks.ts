import type { BrowserWindow } from 'electron'
import type { DesktopTasks } from '../bridge'
import type { Autosaves } from './autosaves'
import type { ChosenFiles } from './chosenFiles'
import { askToReplace, chooseSource, chooseTarget } from './dialogs'
import { asResult } from './fileAccess'

type FileTasks = Omit<DesktopTasks, 'openStartupFile' | 'askToSave' | 'showState' | 'closeWindow'>

export const fileTasks = (window: BrowserWindow, files: ChosenFiles, autosaves: Autosaves): FileTasks => ({
  async openFile(title, kinds, role) {
    const path = await chooseSource(window, title, kinds, files.folderFor())
    return path ? files.open(path, role) : null
  },
  recentFiles: async () => files.recent(),
  forgetRecentFiles: async () => files.forgetRecent(),
  reopenFile: (token) => files.reopen(token),
  outsideChange: (token) => files.outsideChange(token),
  readCompanion: (token, name) => files.readCompanion(token, name),
  async chooseTarget(title, suggestedName, kind) {
    const path = await chooseTarget(window, title, suggestedName, kind, files.folderFor(kind.extensions[0]))
    return path ? files.target(path) : null
  },
  writeFiles: (token, contents) => files.write(token, contents, (names, why) => askToReplace(window, names, why)),
  autosave(name, token, chunks) {
    const project = token ? files.project(token) : undefined
    return asResult(() => autosaves.write(name, project && { path: project.path, digest: project.digest }, chunks))
  },
  abandonedAutosaves: () => autosaves.abandoned(),
  openAutosave: (id) =>
    asResult(async () => {
      const { bytes, file } = await autosaves.read(id)
      return { bytes, file: file && files.resume(file.path, file.digest) }
    }),
  dropAutosave: (id) => autosaves.drop(id ?? undefined),
})
