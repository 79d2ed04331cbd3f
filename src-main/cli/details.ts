// What `check` says of a mesh beyond its summary: where its cells are poor, and what its labels hold.
import { groupElements } from '../../src-worker/formats/mesh/groups'
import { cellCount, type Mesh } from '../../src-worker/geometry/mesh'
import { smallestAngles } from '../../src-worker/planar/cellMeasures'
import { centreOfCell } from '../../src-worker/project/meshReport'
import { smallestDihedralAngles } from '../../src-worker/volume/cellMeasures'
import { counted, rounded } from './summary'

const BIN_DEGREES = 5
const BAR_WIDTH = 40
const MOST_LABEL_LINES = 30

interface Details {
  histogram: number[]
  worstCell: number[]
  labels: LabelCount[]
}

export function detailsOf(mesh: Mesh): Details {
  const angles = mesh.dimension === 2 ? smallestAngles(mesh) : smallestDihedralAngles(mesh)
  return { histogram: histogramOf(mesh, angles), worstCell: worstCellOf(mesh, angles), labels: labelsOf(mesh) }
}

export const detailLines = ({ histogram, worstCell, labels }: Details, mesh: Mesh): string[] => [
  `Worst cell at (${worstCell.map((coordinate) => rounded(coordinate, 9)).join(', ')})`,
  ...histogramLines(histogram, mesh),
  ...labelLines(labels),
]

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
