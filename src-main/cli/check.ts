import { groupElements } from '../../src-worker/formats/write/groups'
import { cellCount, nodesPerCell, type Mesh } from '../../src-worker/geometry/mesh'
import { smallestAngles } from '../../src-worker/planar/cellMeasures'
import { findFaults } from '../../src-worker/planar/meshFaults'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { smallestDihedralAngles } from '../../src-worker/volume/cellMeasures'
import { findVolumeFaults } from '../../src-worker/volume/meshFaults'
import type { MeshFlags } from './flags'
import { readSource, refuseFlags } from './source'
import { counted, rounded, summaryLines, summaryOf } from './summary'
import { EXIT, withFewPlaces, type Terminal } from './terminal'

const BIN_DEGREES = 5
const BAR_WIDTH = 40
const MOST_LABEL_LINES = 30

export function runCheck(path: string, flags: MeshFlags, terminal: Terminal): void {
  const source = readSource(path, flags)
  if (source.kind === 'mesh') refuseFlags(flags, path)
  const fromReading = source.kind === 'sketch' ? source.warnings : []
  terminal.warn(fromReading)
  const mesh = source.kind === 'mesh' ? source.mesh : meshSketch(source.sketch, terminal.progress)
  terminal.warn(mesh.warnings)

  const faults = (mesh.dimension === 2 ? findFaults(mesh) : findVolumeFaults(mesh)).map(withFewPlaces)
  if (source.kind === 'sketch' && faults.length > 0) throw new Error(`The mesh is not valid: ${faults[0].message}`)
  const valid = faults.length === 0
  const summary = summaryOf(mesh)
  const angles = mesh.dimension === 2 ? smallestAngles(mesh) : smallestDihedralAngles(mesh)
  const details = { histogram: histogramOf(mesh, angles), worstCell: worstCellOf(mesh, angles), labels: labelsOf(mesh) }
  const warnings = [...fromReading, ...mesh.warnings].map(withFewPlaces)
  const verdict = source.kind === 'sketch' ? 'can be meshed' : valid ? 'is a valid mesh' : 'is not a valid mesh'
  terminal.result(
    { valid, ...summary, ...details, faults, warnings, ...(!valid && { error: faults[0] }) },
    `${path} ${verdict}`,
    ...faults.map(({ message }) => `  ${message}`),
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
  const { dimension, points } = mesh
  let worst = 0
  for (let cell = 1; cell < cellCount(mesh); cell++) if (angles[cell] < angles[worst]) worst = cell
  const corners = [...mesh.cells.subarray(worst * nodesPerCell(mesh)).subarray(0, dimension + 1)]
  const mean = (axis: number): number =>
    corners.reduce((sum, at) => sum + points[at * dimension + axis], 0) / corners.length
  return Array.from({ length: dimension }, (_, axis) => mean(axis))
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
