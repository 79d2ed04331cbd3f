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

export interface OpenedFile<Bytes = Uint8Array> extends ChosenFile {
  bytes: Bytes
}

export interface RecentFile extends ChosenFile {
  /** The name of its folder, which tells apart two files of one name. */
  folder: string
}

/** Unsaved work that an editor left behind when it crashed. */
export interface Autosave {
  id: string
  name: string
  /** As from `Date.now`. */
  time: number
}

export interface RecoveredWork<Bytes = Uint8Array> {
  /** A project. */
  bytes: Bytes
  /** Where Save wrote. */
  file?: ChosenFile
}

export interface FileContent<Chunk = Uint8Array> {
  /** Takes the place of the chosen file's extension. */
  extension?: string
  chunks: Chunk[]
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
export interface DesktopTasks<Chunk = Uint8Array, Bytes = Uint8Array> {
  /** The file named on the command line, or the one that the desktop has handed over since. */
  openStartupFile(): Promise<Result<OpenedFile<Bytes>> | null>
  /** A file that is the `document` joins the recent files; a `part`, such as an import, does not. */
  openFile(title: string, kinds: FileKind[], role?: 'document' | 'part'): Promise<Result<OpenedFile<Bytes>> | null>
  /** Newest first. */
  recentFiles(): Promise<RecentFile[]>
  forgetRecentFiles(): Promise<void>
  /** Reads a recent file, or the document's own, as it is now. */
  reopenFile(token: string): Promise<Result<OpenedFile<Bytes>> | null>
  /** Null while a project is as it was read or saved; else `missing`, or a text that differs with each new content. */
  outsideChange(token: string): Promise<string | null>
  /** A file that belongs with an opened one, such as the `.node` of a `.poly`. */
  readCompanion(token: string, name: string): Promise<Bytes | null>
  chooseTarget(title: string, suggestedName: string, kind: FileKind): Promise<ChosenFile | null>
  /** False when the user would not have a companion replaced, or what another program has written. */
  writeFiles(token: string, files: FileContent<Chunk>[]): Promise<Result<boolean>>
  /** Replaces this editor's autosave. `token` is that of the file where Save writes. */
  autosave(name: string, token: string | null, chunks: Chunk[]): Promise<Result<void>>
  /** Those of editors that are no longer running, newest first. */
  abandonedAutosaves(): Promise<Autosave[]>
  openAutosave(id: string): Promise<Result<RecoveredWork<Bytes>>>
  /** Null for this editor's own. */
  dropAutosave(id: string | null): Promise<void>
  askToSave(name: string): Promise<SaveAnswer>
  showState(state: WindowState): Promise<void>
  closeWindow(): Promise<void>
}

export interface DesktopEvents {
  onCommand(listener: (id: string) => void): void
  /** The user is closing the window and has asked to save first. */
  onSaveAndClose(listener: () => void): void
  /** `openStartupFile` has a new file to give. */
  onFileHandedOver(listener: () => void): void
}

export type Bridge = DesktopTasks & DesktopEvents

/** Stands for the bytes of a file that has been read, until the page has collected them. */
export interface Parcel {
  ticket: number
  size: number
}

/** The bridge as the preload gives it. To copy a large file across at once would hold the page up. */
export interface DesktopBridge extends DesktopTasks<number, Parcel>, DesktopEvents {
  /** Returns the ticket that stands for the chunk in one later task. */
  sendAhead(chunk: Uint8Array): Promise<number>
  /** The next piece of a parcel. */
  collect(ticket: number): Promise<Uint8Array>
}
