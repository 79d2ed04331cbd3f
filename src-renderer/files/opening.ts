import type { ChosenFile, FileKind, OpenedFile } from '../../src-main/bridge'
import type { Dimension } from '../../src-worker/geometry/mesh'
import type { Result } from '../../src-worker/geometry/problem'
import { makeSketch, pointSlots } from '../../src-worker/project/sketch/sketch'
import { addSketch } from '../editing/adding'
import { reportReading } from '../editing/openEnds'
import { spareEngine } from '../engine'
import { host, isDesktop } from '../host/host'
import { adoptFiles, companionAmongAdopted } from '../host/pageFiles'
import { UNTITLED, useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { isProject, stemOf } from './names'
import { readSource, type Source, type SourceReading } from './reading'
import { mayDiscard } from './saving'

export async function newProject(dimension: Dimension): Promise<void> {
  if (await mayDiscard()) useDocument().load(makeSketch({ dimension }), UNTITLED)
}

/** Replaces the document, once the file has been read and the user agrees. Save then writes to `file`. */
export async function openSource(source: Source, file?: ChosenFile): Promise<void> {
  const reading = await readSource(source)
  if (reading && (await mayDiscard())) load(reading, source, file)
}

/** Replaces the document with what its file now holds. The user has agreed. */
export async function reload({ token }: ChosenFile): Promise<void> {
  const file = useProblems().accept(await host.reopenFile(token))
  const reading = file && (await readSource(file))
  if (reading) load(reading, file, { token: file.token, name: file.name })
}

function load({ sketch, warnings, options }: SourceReading, { name, isBuiltIn }: Source, file?: ChosenFile): void {
  useDocument().load(sketch, stemOf(name), file, isBuiltIn ? undefined : { name, options })
  reportReading(warnings)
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
  const file = useProblems().accept(await host.openFile('Import', await readableKinds(), 'part'))
  if (!file) return
  const doc = useDocument()
  const { dimension } = doc.sketch
  const isBlank = pointSlots(doc.sketch) === 0 && !doc.file
  const reading = await readSource(sourceOf(file), isBlank ? {} : { dimension }, isBlank && dimension === 2)
  if (!reading) return
  if (isBlank) load(reading, file)
  else addSketch(reading, 'Import')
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
