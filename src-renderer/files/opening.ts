import type { ChosenFile, FileKind, OpenedFile } from '../../src-main/bridge'
import type { Reading } from '../../src-worker/formats/format'
import type { Dimension } from '../../src-worker/geometry/mesh'
import type { Result } from '../../src-worker/geometry/problem'
import { makeSketch, pointSlots } from '../../src-worker/project/sketch/sketch'
import { mergeEdits, whyNotMergeable } from '../editing/merge'
import { spareEngine } from '../engine'
import { countOf } from '../format'
import { host, isDesktop } from '../host/host'
import { adoptFiles, companionAmongAdopted } from '../host/pageFiles'
import { UNTITLED, useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { useSelection } from '../stores/selection'
import { isProject, stemOf } from './names'
import { readSource, type Source } from './reading'
import { mayDiscard } from './saving'

export async function newProject(dimension: Dimension): Promise<void> {
  if (await mayDiscard()) useDocument().load(makeSketch({ dimension }), UNTITLED)
}

/** Replaces the document, once the file has been read and the user agrees. Save then writes to `file`. */
export async function openSource(source: Source, file?: ChosenFile): Promise<void> {
  const reading = await readSource(source)
  if (reading && (await mayDiscard())) load(reading, source.name, file)
}

function load({ sketch, warnings }: Reading, name: string, file?: ChosenFile): void {
  useDocument().load(sketch, stemOf(name), file)
  useProblems().report('file', warnings)
}

export async function openChosen(choice: Result<OpenedFile> | null): Promise<void> {
  const file = useProblems().accept(choice)
  if (file) await openSource(sourceOf(file), isProject(file.name) ? { token: file.token, name: file.name } : undefined)
}

export const chooseAndOpen = async (): Promise<void> => openChosen(await host.openFile('Open', await readableKinds()))

export async function openDropped(files: File[]): Promise<void> {
  const choice = await adoptFiles(files, await readableKinds())
  // The desktop gives no token for a dropped file, so Save will ask where to put it.
  if (!isDesktop) return openChosen(choice)
  const file = useProblems().accept(choice)
  if (file) await openSource({ ...file, companion: (name) => companionAmongAdopted(file.token, name) })
}

/** Adds a file to the sketch. An empty sketch takes on the file's dimension and settings too. */
export async function chooseAndImport(): Promise<void> {
  const file = useProblems().accept(await host.openFile('Import', await readableKinds()))
  if (!file) return
  const doc = useDocument()
  const { dimension } = doc.sketch
  const isBlank = pointSlots(doc.sketch) === 0 && !doc.file
  const reading = await readSource(sourceOf(file), isBlank ? {} : { dimension }, isBlank && dimension === 2)
  if (!reading) return
  if (isBlank) load(reading, file.name)
  else merge(reading, 'Import')
}

export async function pasteTable(text: string): Promise<void> {
  const source = { name: 'pasted.txt', bytes: new TextEncoder().encode(text) }
  const reading = await readSource(source, { dimension: useDocument().sketch.dimension })
  if (reading) merge(reading, 'Paste')
}

/** What was added is left selected, ready to be moved, and is brought into view. */
function merge({ sketch, warnings }: Reading, label: string): void {
  const doc = useDocument()
  const problems = useProblems()
  const reason = whyNotMergeable(doc.sketch, sketch)
  if (reason) return problems.refuse({ code: 'cannotMerge', message: reason, at: [] })
  const edits = mergeEdits(doc.sketch, sketch)
  const added = (kind: 'point' | 'segment'): number[] => edits.flatMap((edit) => (edit.kind === kind ? edit.id : []))
  doc.edit(label, edits)
  doc.additions++
  useSelection().select({ points: added('point'), segments: added('segment') })
  problems.report('file', warnings)
  problems.announce(`Added ${countOf(pointSlots(sketch), 'point')}.`)
}

const sourceOf = ({ token, name, bytes }: OpenedFile): Source => ({
  name,
  bytes,
  companion: (companionName) => host.readCompanion(token, companionName),
})

async function readableKinds(): Promise<FileKind[]> {
  const kinds = await spareEngine().readableKinds()
  return [{ name: 'All known formats', extensions: kinds.flatMap(({ extensions }) => extensions) }, ...kinds]
}
