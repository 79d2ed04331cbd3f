import type { Mesh } from '../../src-worker/geometry/mesh'
import type { Problem } from '../../src-worker/geometry/problem'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { meshDimensionOf } from '../../src-worker/project/sketch/sketch'
import type { MeshFlags } from './flags'
import { checkOutputs, chooseOutputs, writeOutputs, type OutputFlags } from './outputs'
import { readSource, refuseFlags, sketchOfMesh } from './source'
import { EXIT, withFewPlaces, type Terminal } from './terminal'

/** A sketch stays a sketch and a mesh a mesh, wherever the format can hold it. */
export async function runConvert(path: string, flags: MeshFlags & OutputFlags, terminal: Terminal): Promise<void> {
  const source = readSource(path, flags)
  const outputs = chooseOutputs(flags, source.kind)
  if (source.kind === 'mesh') refuseFlags(flags, path)
  await checkOutputs(
    outputs,
    source.kind === 'mesh' ? source.mesh.dimension : meshDimensionOf(source.sketch),
    source.paths,
  )

  let mesh: Mesh | undefined = source.kind === 'mesh' ? source.mesh : undefined
  const content =
    source.kind === 'mesh'
      ? { mesh: () => source.mesh, sketch: () => sketchOfMesh(source.mesh, path) }
      : { mesh: () => (mesh ??= meshSketch(source.sketch, terminal.progress)), sketch: () => source.sketch }
  const fromReading = source.kind === 'sketch' ? source.warnings : []
  terminal.warn(fromReading)
  const written = await writeOutputs(outputs, content, source.paths)
  const later = distinct([...(mesh?.warnings ?? []), ...written.warnings])
  terminal.warn(later)

  const warnings = [...fromReading, ...later].map(withFewPlaces)
  terminal.result({ files: written.paths, warnings }, `Wrote ${written.paths.join(', ')}`)
  if (mesh && !mesh.complete) terminal.status = EXIT.stopped
}

/** The .poly writer meshes too, and reports the same repairs. */
const distinct = (warnings: Problem[]): Problem[] => [...new Map(warnings.map((each) => [each.message, each])).values()]
