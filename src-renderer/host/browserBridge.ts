// In a browser, files come from its file picker and leave as downloads.
import type { Bridge, FileKind, SaveAnswer } from '../../src-main/bridge'
import FileNameDialog from '../dialogs/FileNameDialog.vue'
import SaveQuestion from '../dialogs/SaveQuestion.vue'
import { stemOf } from '../files/names'
import { useDialogs } from '../stores/dialogs'
import { browserAutosaves } from './browserAutosaves'
import { adoptFiles, companionAmongAdopted } from './pageFiles'

const DOWNLOAD_START_MS = 60_000

function pickFiles(kinds: FileKind[]): Promise<File[]> {
  const input = document.createElement('input')
  input.type = 'file'
  input.multiple = true
  return new Promise((resolve) => {
    input.accept = kinds.flatMap(({ extensions }) => extensions.map((extension) => `.${extension}`)).join()
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])])
    input.click()
  })
}

function download(name: string, chunks: Uint8Array[]): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob(chunks as BlobPart[], { type: 'application/octet-stream' }))
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MS)
}

/** A download is known by its name alone, so that name is its token. */
export const browserBridge: Bridge = {
  ...browserAutosaves,
  // A browser gives a page no way back to a file.
  openStartupFile: async () => null,
  recentFiles: async () => [],
  async forgetRecentFiles() {},
  reopenFile: async () => null,
  outsideChange: async () => null,
  openFile: async (_title, kinds) => adoptFiles(await pickFiles(kinds), kinds),
  readCompanion: companionAmongAdopted,
  async chooseTarget(title, suggestedName, { extensions: [extension] }) {
    const stem = await useDialogs().ask<string>(FileNameDialog, { title, stem: stemOf(suggestedName), extension })
    return stem ? { token: `${stem}.${extension}`, name: `${stem}.${extension}` } : null
  },
  async writeFiles(name, files) {
    for (const { extension, chunks } of files) download(extension ? `${stemOf(name)}.${extension}` : name, chunks)
    return { ok: true, value: true }
  },
  askToSave: async (name) => (await useDialogs().ask<SaveAnswer>(SaveQuestion, { name })) ?? 'cancel',
  async showState({ unsaved }) {
    window.onbeforeunload = unsaved ? (event) => event.preventDefault() : null
  },
  // A browser has its own way to close, and the page draws its own menus.
  closeWindow: async () => window.close(),
  onCommand() {},
  onSaveAndClose() {},
  onFileHandedOver() {},
}
