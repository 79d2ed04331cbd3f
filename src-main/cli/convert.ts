import { outlineOf } from '../../src-worker/formats/mesh/outline'
import type { Mesh } from '../../src-worker/geometry/mesh'
import type { Problem } from '../../src-worker/geometry/problem'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { meshDimensionOf, type Sketch } from '../../src-worker/project/sketch/sketch'
import { findingsOf } from './faults'
import { refuseFlags, type MeshFlags } from './flags'
import { readSource } from './input'
import { checkOutputs, chooseOutputs, writeOutputs, type OutputFlags } from './outputs'
import type { ReservedFiles } from './reservedFiles'
import { EXIT, withFewPlaces, type Terminal } from './terminal'

/** A sketch stays a sketch and a mesh a mesh, wherever the format can hold it. */
export async function runConvert(
  path: string,
  flags: MeshFlags & OutputFlags,
  terminal: Terminal,
  reserved?: ReservedFiles,
): Promise<string[]> {
  terminal.progress('Reading', 0)
  const source = readSource(path, flags)
  const outputs = chooseOutputs(flags, source.kind)
  if (source.kind === 'mesh') refuseFlags(flags, path)
  const dimension = source.kind === 'mesh' ? source.mesh.dimension : meshDimensionOf(source.sketch)
  await checkOutputs(outputs, dimension, source.paths, reserved)

  let mesh: Mesh | undefined = source.kind === 'mesh' ? source.mesh : undefined
  const content =
    source.kind === 'mesh'
      ? { mesh: () => source.mesh, sketch: () => outlineOf(source.mesh) }
      : { mesh: () => (mesh ??= meshToWrite(source.sketch, terminal)), sketch: () => source.sketch }
  const fromReading = source.kind === 'sketch' ? source.warnings : invalidity(source.mesh)
  terminal.warn(fromReading)
  terminal.progress('Writing', 0)
  const written = await writeOutputs(outputs, content, source.paths, reserved)
  const later = distinct([...(mesh?.warnings ?? []), ...written.warnings])
  terminal.warn(later)

  const warnings = [...fromReading, ...later].map(withFewPlaces)
  terminal.result({ files: written.paths, warnings }, `Wrote ${written.paths.join(', ')}`)
  if (mesh && !mesh.complete) terminal.status = EXIT.stopped
  return written.paths
}

/** Only a warning, so that a mesh with faults can be taken to a viewer. */
const invalidity = (mesh: Mesh): Problem[] =>
  findingsOf(mesh)
    .faults.slice(0, 1)
    .map((fault) => ({ ...fault, message: `The mesh is not valid, and is converted as it is. ${fault.message}` }))

function meshToWrite(sketch: Sketch, terminal: Terminal): Mesh {
  const mesh = meshSketch(sketch, terminal.progress)
  terminal.progress('Writing', 0)
  return mesh
}

/** The .poly writer meshes too, and reports the same repairs. */
const distinct = (warnings: Problem[]): Problem[] => [...new Map(warnings.map((each) => [each.message, each])).values()]
