// What is copied goes to the system's clipboard as the text of a project, so that it can be pasted in any window.
import { CopyPlus } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { pointSlots, type Sketch } from '../../src-worker/project/sketch/sketch'
import { addAndSelect, addSketch } from '../editing/adding'
import { besideItsCopies, pieceOf } from '../editing/copying'
import { withLooseEnds } from '../editing/removal'
import { gridStep, revealCopies } from '../editing/showing'
import { spareEngine } from '../engine'
import { readSource } from '../files/reading'
import { showsSolid } from '../space/sweepView'
import { useDialogs } from '../stores/dialogs'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { useSelection } from '../stores/selection'
import { nextTask } from '../tasks'
import { isMidGesture, runCommand, type Command } from './command'
import { remove } from './editCommands'
import { isTextField, keyLabel } from './keys'
import { hasEditableSelection } from './selectionCommands'

const PROJECT_START = /^\s*\{\s*"format"\s*:\s*"meshwright"/

/** The last thing copied in this window, and whether the system's clipboard has it. */
let copied: { piece: Sketch; delivered: boolean } | undefined

/** Says whether the system took it. */
export const writeClipboard = (text: string): Promise<boolean> =>
  navigator.clipboard.writeText(text).then(
    () => true,
    () => false,
  )

async function copy(): Promise<void> {
  const record = { piece: pieceOf(useDocument().sketch, useSelection()), delivered: false }
  copied = record
  const written = useProblems().accept(await spareEngine().write(record.piece, { id: 'mwp', of: 'sketch' }))
  const text = written && (await new Blob(written.files[0].chunks as BlobPart[]).text())
  if (text && copied === record) record.delivered = await writeClipboard(text)
}

function cut(): void {
  void copy()
  remove(withLooseEnds(useDocument().sketch, useSelection()), 'Cut')
}

const clearOfCopies = (piece: Sketch): Sketch => besideItsCopies(useDocument().sketch, piece, 2 * gridStep())

function place(piece: Sketch, label: string): void {
  const selection = useSelection()
  const original = { points: selection.points, segments: selection.segments }
  if (addAndSelect(piece, label)) revealCopies(original, selection)
}

async function paste(text: string): Promise<void> {
  if (copied?.delivered === false) return place(clearOfCopies(copied.piece), 'Paste')
  if (!text.trim()) return
  await nextTask()
  const isPiece = PROJECT_START.test(text)
  const source = { name: isPiece ? 'pasted.mwp' : 'pasted.txt', bytes: new TextEncoder().encode(text) }
  const reading = await readSource(source, isPiece ? {} : { dimension: useDocument().sketch.dimension })
  if (!reading || pointSlots(reading.sketch) === 0) return
  if (!isPiece) return addSketch(reading, 'Paste')
  const piece = clearOfCopies(reading.sketch)
  await nextTask()
  place(piece, 'Paste')
}

async function readAndPaste(): Promise<void> {
  const text = await navigator.clipboard.readText().catch(() => undefined)
  if (text === undefined) useProblems().announce(`Press ${keyLabel('Ctrl+V')} to paste.`, 'warning')
  else await paste(text)
}

const entry = (label: string, key: string): Omit<Command, 'run'> => ({
  id: `edit.${label.toLowerCase()}`,
  label,
  menu: ['Edit', 'clipboard'],
  keys: [key],
  enabled: hasEditableSelection,
})

export const clipboardCommands = {
  cut: { ...entry('Cut', 'Ctrl+X'), native: true, run: cut },
  copy: { ...entry('Copy', 'Ctrl+C'), native: true, run: copy },
  paste: { ...entry('Paste', 'Ctrl+V'), native: true, enabled: () => !showsSolid(), run: readAndPaste },
  duplicate: {
    ...entry('Duplicate', 'Ctrl+D'),
    icon: CopyPlus,
    run: () => place(clearOfCopies(pieceOf(useDocument().sketch, useSelection())), 'Duplicate'),
  },
} satisfies Record<string, Command>

export function useClipboardEvents(): void {
  const isForSketch = ({ target }: Event): boolean =>
    !isTextField(target) && !isTextField(document.activeElement) && !useDialogs().current && !isMidGesture()
  useEventListener(document, ['cut', 'copy'], (event) => {
    if (!isForSketch(event) || getSelection()?.toString()) return
    runCommand(event.type === 'cut' ? clipboardCommands.cut : clipboardCommands.copy)
  })
  useEventListener(document, 'paste', (event) => {
    if (isForSketch(event) && !showsSolid()) void paste(event.clipboardData?.getData('text/plain') ?? '')
  })
}
