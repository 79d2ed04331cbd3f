// A command's -o files: which writer makes each, and writing them all or none.
import { resolve } from 'node:path'
import { extensionOf, withExtension } from '../../src-worker/formats/fileNames'
import { meshWriters, sketchWriters, type Writer } from '../../src-worker/formats/formats'
import type { Dimension, Mesh } from '../../src-worker/geometry/mesh'
import { MeshError, type Problem } from '../../src-worker/geometry/problem'
import type { Sketch } from '../../src-worker/project/sketch/sketch'
import { checkWritable, writeFilesSafely, type FileToWrite } from '../safeWrite'
import { ReservedFiles } from './reservedFiles'

export interface OutputFlags {
  output?: string[]
  mshVersion?: '4.1' | '2.2'
}

export type Output = { path: string } & (
  { of: 'mesh'; writer: Writer<Mesh> } | { of: 'sketch'; writer: Writer<Sketch> }
)

const WRITERS = [...meshWriters, ...sketchWriters]

/** Some formats can hold a sketch or a mesh, and `prefer` says which. */
export function chooseOutputs({ output = [], mshVersion }: OutputFlags, prefer: Output['of']): Output[] {
  const outputs = output.map((path) => chooseOutput(path, prefer, mshVersion === '2.2' ? 'msh2' : 'msh'))
  return [...new Map(outputs.map((each) => [resolve(each.path), each])).values()]
}

function chooseOutput(path: string, prefer: Output['of'], mshId: string): Output {
  const extension = extensionOf(path)
  if (extension === 'node' && prefer === 'mesh') return chooseOutput(withExtension(path, 'ele'), prefer, mshId)
  const fits = ({ id, extensions }: Writer<never>): boolean =>
    extension === 'msh' ? id === mshId : extensions.includes(extension)
  const ofMesh = meshWriters.find(fits)
  const ofSketch = sketchWriters.find(fits)
  if (ofMesh && (prefer === 'mesh' || !ofSketch)) return { path, of: 'mesh', writer: ofMesh }
  if (ofSketch) return { path, of: 'sketch', writer: ofSketch }
  const cause = extension ? `.${extension} is not a format to write` : 'it has no extension to tell the format by'
  const known = listExtensions(WRITERS)
  throw new MeshError('unknownFormat', `Cannot write ${path}: ${cause}. The formats are ${known}.`, { file: path })
}

const listExtensions = (writers: Writer<never>[]): string =>
  [...new Set(writers.flatMap(({ extensions }) => extensions))].map((extension) => `.${extension}`).join(', ')

const MISFITS = {
  2: 'that format is for solids, and this mesh is plane without --extrude or --revolve',
  3: 'that format is for the plane, and this mesh is in space',
}

/** What can be refused before the meshing, which may take long. */
export async function checkOutputs(
  outputs: Output[],
  dimension: Dimension,
  inputs: string[],
  reserved?: ReservedFiles,
): Promise<void> {
  for (const { path, writer } of outputs) {
    if (writer.dimensions.includes(dimension)) continue
    const able = listExtensions(WRITERS.filter((other) => other.dimensions.includes(dimension)))
    const message = `Cannot write ${path}: ${MISFITS[dimension]}. Use one of ${able}.`
    throw new MeshError('wrongDimension', message, { file: path })
  }
  const nodeFiles = outputs.flatMap(({ path, writer }) =>
    writer.id === 'ele' ? { path: withExtension(path, 'node') } : [],
  )
  checkClashes([...outputs, ...nodeFiles], inputs, reserved)
  await checkWritable(outputs.map(({ path }) => path))
}

function checkClashes(files: { path: string }[], inputs: string[], reserved?: ReservedFiles): void {
  const own = new ReservedFiles()
  for (const input of inputs) {
    own.add(input, 'outputIsInput', (path) => `Writing ${path} would replace the input. Give the output another name.`)
  }
  for (const { path } of files) {
    own.check(path)
    reserved?.check(path)
    own.add(path, 'outputsClash', (again) => `Two of the outputs would both write ${again}.`)
  }
}

interface Content {
  mesh(): Mesh
  sketch(): Sketch
}

export async function writeOutputs(
  outputs: Output[],
  content: Content,
  inputs: string[],
  reserved?: ReservedFiles,
): Promise<{ paths: string[]; warnings: Problem[] }> {
  const files: FileToWrite[] = []
  const warnings: Problem[] = []
  for (const { of, writer, path } of outputs) {
    const writing = of === 'mesh' ? writer.write(content.mesh()) : writer.write(content.sketch())
    for (const { extension, chunks } of writing.files) {
      files.push({ path: extension ? withExtension(path, extension) : path, chunks })
    }
    warnings.push(...writing.warnings)
  }
  await writeFiles(files, inputs, reserved)
  return { paths: files.map(({ path }) => path), warnings }
}

/** Writes all of the files or none, and never over an input. Ctrl+C waits until half-written files are cleared away. */
export async function writeFiles(files: FileToWrite[], inputs: string[], reserved?: ReservedFiles): Promise<void> {
  checkClashes(files, inputs, reserved)
  const controller = new AbortController()
  const abort = (name: NodeJS.Signals): void => controller.abort(name)
  process.on('SIGINT', abort).on('SIGTERM', abort)
  try {
    await writeFilesSafely(files, controller.signal)
  } finally {
    process.off('SIGINT', abort).off('SIGTERM', abort)
    if (controller.signal.aborted) process.kill(process.pid, controller.signal.reason as NodeJS.Signals)
  }
}
