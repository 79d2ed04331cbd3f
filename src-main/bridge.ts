// All that the page can ask of the desktop. It never sees a path: a file is known by the token given out when the
// user chose it.
import type { Result } from '../src-worker/geometry/problem'

export interface FileKind {
  name: string
  extensions: string[]
}

export interface ChosenFile {
  token: string
  /** Without its folder. */
  name: string
}

export interface OpenedFile extends ChosenFile {
  bytes: Uint8Array
}

export interface FileContent {
  /** Takes the place of the chosen file's extension. */
  extension?: string
  chunks: Uint8Array[]
}

export interface MenuEntry {
  id: string
  label: string
  /** As in `Ctrl+Shift+S`. */
  key?: string
  enabled: boolean
  checked?: boolean
}

export interface MenuModel {
  label: string
  /** A line divides each group from the next. */
  groups: MenuEntry[][]
}

export interface WindowState {
  name: string
  unsaved: boolean
  theme: 'system' | 'light' | 'dark'
  menus: MenuModel[]
}

export type SaveAnswer = 'save' | 'discard' | 'cancel'

/** Null stands for a dialog that the user dismissed, or a file that is not there. */
export interface DesktopTasks {
  /** The file named on the command line. */
  openStartupFile(): Promise<Result<OpenedFile> | null>
  openFile(title: string, kinds: FileKind[]): Promise<Result<OpenedFile> | null>
  /** A file that belongs with an opened one, such as the `.node` of a `.poly`. */
  readCompanion(token: string, name: string): Promise<Uint8Array | null>
  chooseTarget(title: string, suggestedName: string, kind: FileKind): Promise<ChosenFile | null>
  /** False when the user would not have a companion replaced. */
  writeFiles(token: string, files: FileContent[]): Promise<Result<boolean>>
  askToSave(name: string): Promise<SaveAnswer>
  showState(state: WindowState): Promise<void>
  closeWindow(): Promise<void>
}

export interface DesktopEvents {
  onCommand(listener: (id: string) => void): void
  /** The user is closing the window and has asked to save first. */
  onSaveAndClose(listener: () => void): void
}

export type Bridge = DesktopTasks & DesktopEvents
