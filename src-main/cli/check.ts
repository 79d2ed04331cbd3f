import { findFolds } from '../../src-worker/formats/mesh/folds'
import type { Mesh } from '../../src-worker/geometry/mesh'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { detailLines, detailsOf } from './details'
import { findingsOf, localFaultsOf, type Findings } from './faults'
import { refuseFlags, type MeshFlags } from './flags'
import { readSource } from './input'
import { summaryLines, summaryOf } from './summary'
import { EXIT, withFewPlaces, type Terminal } from './terminal'

const MOST_FAULTS = 20

function checkForeign(mesh: Mesh): Findings {
  const { faults, warnings } = findingsOf(mesh)
  return { faults: faults.length > 0 ? faults : findFolds(mesh), warnings }
}

/** A fault in a mesh of our own is a bug. */
function checkOwn(mesh: Mesh): Findings {
  const [fault] = localFaultsOf(mesh)
  if (fault) throw new Error(`The mesh is not valid: ${fault.message}`)
  return { faults: [], warnings: [] }
}

export function runCheck(path: string, flags: MeshFlags, terminal: Terminal): void {
  terminal.progress('Reading', 0)
  const source = readSource(path, flags)
  if (source.kind === 'mesh') refuseFlags(flags, path)
  const fromReading = source.kind === 'sketch' ? source.warnings : []
  terminal.warn(fromReading)
  const mesh = source.kind === 'mesh' ? source.mesh : meshSketch(source.sketch, terminal.progress)
  terminal.progress('Checking', 0)
  const findings = source.kind === 'mesh' ? checkForeign(mesh) : checkOwn(mesh)
  terminal.warn([...mesh.warnings, ...findings.warnings])

  const faults = findings.faults.slice(0, MOST_FAULTS).map(withFewPlaces)
  const valid = faults.length === 0
  const summary = summaryOf(mesh)
  const details = detailsOf(mesh)
  const warnings = [...fromReading, ...mesh.warnings, ...findings.warnings].map(withFewPlaces)
  const verdict = source.kind === 'sketch' ? 'can be meshed' : valid ? 'is a valid mesh' : 'is not a valid mesh'
  terminal.result(
    { valid, ...summary, ...details, faults, warnings, ...(!valid && { error: faults[0] }) },
    `${path} ${verdict}`,
    ...faults.map(({ message }) => `  ${message}`),
    ...(findings.faults.length > MOST_FAULTS ? ['  and more'] : []),
    ...summaryLines(summary),
    ...detailLines(details, mesh),
  )
  terminal.status = !valid ? EXIT.refused : mesh.complete ? EXIT.done : EXIT.stopped
}
