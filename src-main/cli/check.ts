import { checkSeams } from '../../src-worker/formats/mesh/seams'
import { findFaults } from '../../src-worker/planar/meshFaults'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { findVolumeFaults } from '../../src-worker/volume/meshFaults'
import { detailLines, detailsOf } from './details'
import { refuseFlags, type MeshFlags } from './flags'
import { readSource } from './input'
import { summaryLines, summaryOf } from './summary'
import { EXIT, withFewPlaces, type Terminal } from './terminal'

const MOST_FAULTS = 20

export function runCheck(path: string, flags: MeshFlags, terminal: Terminal): void {
  terminal.progress('Reading', 0)
  const source = readSource(path, flags)
  if (source.kind === 'mesh') refuseFlags(flags, path)
  const fromReading = source.kind === 'sketch' ? source.warnings : []
  terminal.warn(fromReading)
  const mesh = source.kind === 'mesh' ? source.mesh : meshSketch(source.sketch, terminal.progress)
  terminal.progress('Checking', 0)
  const local = mesh.dimension === 2 ? findFaults(mesh) : findVolumeFaults(mesh)
  if (source.kind === 'sketch' && local.length > 0) throw new Error(`The mesh is not valid: ${local[0].message}`)
  const seams = source.kind === 'mesh' && local.length === 0 ? checkSeams(mesh) : { faults: local, warnings: [] }
  terminal.warn([...mesh.warnings, ...seams.warnings])

  const faults = seams.faults.slice(0, MOST_FAULTS).map(withFewPlaces)
  const valid = faults.length === 0
  const summary = summaryOf(mesh)
  const details = detailsOf(mesh)
  const warnings = [...fromReading, ...mesh.warnings, ...seams.warnings].map(withFewPlaces)
  const verdict = source.kind === 'sketch' ? 'can be meshed' : valid ? 'is a valid mesh' : 'is not a valid mesh'
  terminal.result(
    { valid, ...summary, ...details, faults, warnings, ...(!valid && { error: faults[0] }) },
    `${path} ${verdict}`,
    ...faults.map(({ message }) => `  ${message}`),
    ...(seams.faults.length > MOST_FAULTS ? ['  and more'] : []),
    ...summaryLines(summary),
    ...detailLines(details, mesh),
  )
  terminal.status = !valid ? EXIT.refused : mesh.complete ? EXIT.done : EXIT.stopped
}
