import { checkSeams } from '../../src-worker/formats/mesh/seams'
import { groupElements } from '../../src-worker/formats/mesh/groups'
import { cellCount, type Mesh } from '../../src-worker/geometry/mesh'
import { smallestAngles } from '../../src-worker/planar/cellMeasures'
import { findFaults } from '../../src-worker/planar/meshFaults'
import { centreOfCell } from '../../src-worker/project/meshReport'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { smallestDihedralAngles } from '../../src-worker/volume/cellMeasures'
import { findVolumeFaults } from '../../src-worker/volume/meshFaults'
import type { MeshFlags } from './flags'
import { readSource, refuseFlags } from './source'
import { counted, rounded, summaryLines, summaryOf } from './summary'
import { EXIT, withFewPlaces, type Terminal } from './terminal'

const MOST_FAULTS = 20
const BIN_DEGREES = 5
const BAR_WIDTH = 40
const MOST_LABEL_LINES = 30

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
  const angles = mesh.dimension === 2 ? smallestAngles(mesh) : smallestDihedralAngles(mesh)
  const details = { histogram: histogramOf(mesh, angles), worstCell: worstCellOf(mesh, angles), labels: labelsOf(mesh) }
  const warnings = [...fromReading, ...mesh.warnings, ...seams.warnings].map(withFewPlaces)
  const verdict = source.kind === 'sketch' ? 'can be meshed' : valid ? 'is a valid mesh' : 'is not a valid mesh'
  terminal.result(
    { valid, ...summary, ...details, faults, warnings, ...(!valid && { error: faults[0] }) },
    `${path} ${verdict}`,
    ...faults.map(({ message }) => `  ${message}`),
    ...(seams.faults.length > MOST_FAULTS ? ['  and more'] : []),
    ...summaryLines(summary),
    `Worst cell at (${details.worstCell.map((coordinate) => rounded(coordinate, 9)).join(', ')})`,
    ...histogramLines(details.histogram, mesh),
    ...labelLines(details.labels),
  )
  terminal.status = !valid ? EXIT.refused : mesh.complete ? EXIT.done : EXIT.stopped
}

/** The smallest angle is at most 60°, and the smallest dihedral angle at most 70.5°. */
function histogramOf(mesh: Mesh, angles: Float64Array): number[] {
  const bins = new Array<number>((mesh.dimension === 2 ? 60 : 75) / BIN_DEGREES).fill(0)
  // An angle of 45° that rounding left a hair under belongs with 45°.
  for (const angle of angles) bins[Math.min(Math.floor(angle / BIN_DEGREES + 1e-12) || 0, bins.length - 1)]++
  return bins
}

function histogramLines(bins: number[], mesh: Mesh): string[] {
  const most = Math.max(...bins)
  const lines = bins.map((count, bin) => {
    const range = `${bin * BIN_DEGREES}° to ${(bin + 1) * BIN_DEGREES}°`.padStart(12)
    const bar = '#'.repeat(Math.ceil((BAR_WIDTH * count) / most))
    return `${range}  ${String(count).padStart(String(most).length)} ${bar}`.trimEnd()
  })
  return [`Cells by smallest ${mesh.dimension === 2 ? 'angle' : 'dihedral angle'}:`, ...lines]
}

/** The centre of the cell with the smallest angle. */
function worstCellOf(mesh: Mesh, angles: Float64Array): number[] {
  let worst = 0
  for (let cell = 1; cell < cellCount(mesh); cell++) if (angles[cell] < angles[worst]) worst = cell
  return centreOfCell(mesh, worst)
}

interface LabelCount {
  of: string
  number: number
  name?: string
  count: number
}

function labelsOf(mesh: Mesh): LabelCount[] {
  const { cells, facets, points } = groupElements(mesh, { format: 'a report' })
  return [...cells, ...facets, ...points]
    .filter(({ label }) => label !== 0)
    .map(({ of, label, name, members }) => ({ of, number: label, name: name || undefined, count: members.length }))
}

function labelLines(labels: LabelCount[]): string[] {
  const lines = labels
    .slice(0, MOST_LABEL_LINES)
    .map(({ of, number, name, count }) => `  ${number}${name ? ` "${name}"` : ''}: ${counted(count, of)}`)
  if (labels.length > lines.length) lines.push(`  and ${labels.length - lines.length} more`)
  return labels.length > 0 ? ['Labels:', ...lines] : []
}
