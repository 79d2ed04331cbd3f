import { transfer } from 'comlink'
import type { Reading, ReadOptions } from '../../src-worker/formats/format'
import type { Problem, Result } from '../../src-worker/geometry/problem'
import { unpackSketch } from '../../src-worker/project/sketch/packedSketch'
import type { FileInHand } from '../../src-worker/service/fileService'
import CompanionQuestion from '../dialogs/CompanionQuestion.vue'
import TableDialog from '../dialogs/TableDialog.vue'
import { spareEngine } from '../engine'
import { host } from '../host/host'
import { useDialogs } from '../stores/dialogs'
import { useJobs } from '../stores/jobs'
import { useProblems } from '../stores/problems'
import { nextTask } from '../tasks'

export interface Source {
  name: string
  /** Reading takes them away. */
  bytes: Uint8Array
  /** It is an example, and no file of the user's. */
  isBuiltIn?: boolean
  companion?(name: string): Promise<Uint8Array | null>
}

export interface SourceReading extends Reading {
  /** With the user's answers among them. */
  options: ReadOptions
}

const THIRD_COLUMN_QUESTION: Problem = {
  code: 'thirdColumn',
  message: 'The table has a third coordinate. It can place the points in space, or be a value over the plane.',
  at: [],
}

/**
 * Reads a file in a worker, asking the user what only they can know. A refusal is shown, and gives undefined.
 * With `asksAboutSpace`, a table of three coordinates is not taken to be in space without a question.
 */
export async function readSource(
  source: Source,
  options: ReadOptions = {},
  asksAboutSpace = false,
): Promise<SourceReading | undefined> {
  const file: FileInHand = { name: source.name, bytes: source.bytes, companions: new Map() }
  let result = await readWithCompanions(source, file, options)
  if (result?.ok === false && result.problem.code === 'missingCompanion') {
    if (!(await askForCompanion(file, result.problem.file ?? ''))) return undefined
    result = await readWithCompanions(source, file, options)
  }
  const mayBePlane = asksAboutSpace && result?.ok && result.value.sketch.dimension === 3
  const doubt = result?.ok === false ? result.problem : mayBePlane && THIRD_COLUMN_QUESTION
  if (doubt && (await isTable(file, doubt))) {
    const layout = await askAboutTable(file, doubt, options)
    result = layout && (await readWithCompanions(source, file, layout))
    options = layout ?? options
  }
  const reading = useProblems().accept(result)
  return reading && { ...reading, options }
}

/** Only the reader knows which companions it wants, so it runs again for as long as more of them turn up. */
async function readWithCompanions(
  source: Source,
  file: FileInHand,
  options: ReadOptions,
): Promise<Result<Reading> | null> {
  const reply = await useJobs().run('read', `Reading ${file.name}`, (engine) =>
    engine.read(transfer({ ...file }, [file.bytes.buffer]), options),
  )
  if (!reply) return null
  file.bytes = reply.bytes
  const known = file.companions.size
  for (const name of reply.wanted) {
    const bytes = await source.companion?.(name)
    if (bytes) file.companions.set(name, bytes)
  }
  if (file.companions.size > known) return readWithCompanions(source, file, options)
  const { result } = reply
  if (!result.ok) return result
  const sketch = unpackSketch(result.value.sketch)
  await nextTask()
  return { ok: true, value: { ...result.value, sketch } }
}

async function askForCompanion(file: FileInHand, missing: string): Promise<boolean> {
  if (!(await useDialogs().ask(CompanionQuestion, { name: file.name, missing }))) return false
  const companion = useProblems().accept(await host.openFile(`Find ${missing}`, [], 'part'))
  if (companion) file.companions.set(missing, companion.bytes)
  return companion !== undefined
}

/** Whether the doubt is one that another way of reading a table might lift. */
const isTable = async ({ name }: FileInHand, { code }: Problem): Promise<boolean> =>
  code !== 'overLimit' && (await spareEngine().isTable(name))

async function askAboutTable(
  file: FileInHand,
  problem: Problem,
  { dimension }: ReadOptions,
): Promise<ReadOptions | null> {
  const first = await useJobs().run('read', `Reading ${file.name}`, (engine) => engine.previewTable(file, {}))
  if (first?.rows.length === 0) useProblems().refuse(problem)
  if (!first?.rows.length) return null
  return useDialogs().ask<ReadOptions>(TableDialog, { file, question: problem.message, first, dimension })
}
