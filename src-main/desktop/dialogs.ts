import { dialog, type BrowserWindow } from 'electron'
import { existsSync } from 'node:fs'
import { basename, dirname, extname, join } from 'node:path'
import type { FileKind, SaveAnswer } from '../bridge'

export async function chooseSource(
  window: BrowserWindow,
  title: string,
  kinds: FileKind[],
  folder: string,
): Promise<string | undefined> {
  const filters = [...kinds, { name: 'All files', extensions: ['*'] }]
  const choice = await dialog.showOpenDialog(window, { title, filters, defaultPath: folder, properties: ['openFile'] })
  return choice.canceled ? undefined : choice.filePaths[0]
}

export async function chooseTarget(
  window: BrowserWindow,
  title: string,
  suggestedName: string,
  kind: FileKind,
  folder: string,
): Promise<string | undefined> {
  const defaultPath = join(folder, basename(suggestedName))
  const { canceled, filePath } = await dialog.showSaveDialog(window, { title, defaultPath, filters: [kind] })
  if (canceled || !filePath) return undefined
  if (kind.extensions.includes(extname(filePath).slice(1).toLowerCase())) return filePath
  // Not every desktop adds the extension. Only its dialog can ask about replacing the file that the full name means.
  const completed = `${filePath}.${kind.extensions[0]}`
  return existsSync(completed) ? chooseTarget(window, title, completed, kind, dirname(completed)) : completed
}

export async function askToSave(window: BrowserWindow, name: string): Promise<SaveAnswer> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'question',
    message: `Save the changes to ${name}?`,
    detail: 'They are lost if you do not.',
    buttons: ['Save', "Don't Save", 'Cancel'],
    defaultId: 0,
    cancelId: 2,
  })
  return (['save', 'discard', 'cancel'] as const)[response]
}

export async function askToReplace(window: BrowserWindow, names: string[], detail: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Replace ${names.join(' and ')}?`,
    detail,
    buttons: ['Replace', 'Cancel'],
    defaultId: 1,
    cancelId: 1,
  })
  return response === 0
}

/** Says whether to start the page again. */
export async function askToRestart(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The editor has crashed again.',
    detail: 'Unsaved work is kept, and is offered whenever the editor next starts.',
    buttons: ['Restart', 'Quit'],
    defaultId: 0,
    cancelId: 1,
  })
  return response === 0
}
