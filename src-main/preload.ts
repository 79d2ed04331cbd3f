import { contextBridge, ipcRenderer } from 'electron'
import type { DesktopBridge } from './bridge'

const task = <Name extends keyof DesktopBridge>(name: Name) =>
  ((...values: unknown[]) => ipcRenderer.invoke(name, ...values)) as DesktopBridge[Name]

const bridge: DesktopBridge = {
  sendAhead: task('sendAhead'),
  collect: task('collect'),
  openStartupFile: task('openStartupFile'),
  openFile: task('openFile'),
  recentFiles: task('recentFiles'),
  forgetRecentFiles: task('forgetRecentFiles'),
  reopenFile: task('reopenFile'),
  outsideChange: task('outsideChange'),
  readCompanion: task('readCompanion'),
  chooseTarget: task('chooseTarget'),
  writeFiles: task('writeFiles'),
  autosave: task('autosave'),
  abandonedAutosaves: task('abandonedAutosaves'),
  openAutosave: task('openAutosave'),
  dropAutosave: task('dropAutosave'),
  askToSave: task('askToSave'),
  showState: task('showState'),
  closeWindow: task('closeWindow'),
  onCommand: (listener) => void ipcRenderer.on('command', (_event, id: string) => listener(id)),
  onSaveAndClose: (listener) => void ipcRenderer.on('saveAndClose', () => listener()),
  onFileHandedOver: (listener) => void ipcRenderer.on('fileHandedOver', () => listener()),
}

contextBridge.exposeInMainWorld('desktop', bridge)
