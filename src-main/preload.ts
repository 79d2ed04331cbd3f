import { contextBridge, ipcRenderer } from 'electron'
import type { Bridge, DesktopTasks } from './bridge'

const task = <Name extends keyof DesktopTasks>(name: Name) =>
  ((...values: unknown[]) => ipcRenderer.invoke(name, ...values)) as DesktopTasks[Name]

const bridge: Bridge = {
  openStartupFile: task('openStartupFile'),
  openFile: task('openFile'),
  readCompanion: task('readCompanion'),
  chooseTarget: task('chooseTarget'),
  writeFiles: task('writeFiles'),
  askToSave: task('askToSave'),
  showState: task('showState'),
  closeWindow: task('closeWindow'),
  onCommand: (listener) => void ipcRenderer.on('command', (_event, id: string) => listener(id)),
  onSaveAndClose: (listener) => void ipcRenderer.on('saveAndClose', () => listener()),
}

contextBridge.exposeInMainWorld('desktop', bridge)
