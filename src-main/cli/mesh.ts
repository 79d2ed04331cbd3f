import { outlineOf } from '../../src-worker/formats/mesh/outline'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { meshDimensionOf } from '../../src-worker/project/sketch/sketch'
import { refuseInvalid } from './faults'
import type { MeshFlags } from './flags'
import { readSource, withFlags } from './input'
import { checkOutputs, chooseOutputs, writeOutputs, type OutputFlags } from './outputs'
import type { ReservedFiles } from './reservedFiles'
import { summaryLines, summaryOf } from './summary'
import { EXIT, withFewPlaces, type Terminal } from './terminal'

/** Each call gives the seconds since the one before, to the microsecond. */
function stopwatch(): () => number {
  let last = performance.now()
  return () => {
    const start = last
    last = performance.now()
    return Math.round(1000 * (last - start)) / 1e6
  }
}

export async function runMesh(
  path: string,
  flags: MeshFlags & OutputFlags,
  terminal: Terminal,
  reserved?: ReservedFiles,
): Promise<string[]> {
  const outputs = chooseOutputs(flags, 'mesh')
  const lap = stopwatch()
  terminal.progress('Reading', 0)
  const source = readSource(path, flags)
  if (source.kind === 'mesh') refuseInvalid(source.mesh, path)
  const reading =
    source.kind === 'sketch'
      ? source
      : withFlags({ sketch: outlineOf(source.mesh), warnings: source.mesh.warnings }, flags)
  const { sketch } = reading
  terminal.warn(reading.warnings)
  await checkOutputs(outputs, meshDimensionOf(sketch), source.paths, reserved)
  const read = lap()

  const mesh = meshSketch(sketch, terminal.progress)
  terminal.warn(mesh.warnings)
  const meshing = lap()

  if (outputs.length > 0) terminal.progress('Writing', 0)
  const written = await writeOutputs(outputs, { mesh: () => mesh, sketch: () => sketch }, source.paths, reserved)
  terminal.warn(written.warnings)
  const seconds = { read, mesh: meshing, write: lap() }

  terminal.progress('Measuring', 0)
  const summary = summaryOf(mesh)
  const warnings = [...reading.warnings, ...mesh.warnings, ...written.warnings].map(withFewPlaces)
  const outcome = outputs.length > 0 ? `Wrote ${written.paths.join(', ')}` : 'Nothing written: -o names an output'
  terminal.result({ ...summary, seconds, warnings }, ...summaryLines(summary), outcome)
  if (!mesh.complete) terminal.status = EXIT.stopped
  return written.paths
}
