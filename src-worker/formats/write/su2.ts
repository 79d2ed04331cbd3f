// SU2's native mesh: one zone of first-order cells, and a marker for each boundary, by its name or else its number.
import { encodeText, rows, type Pieces, type RowWriter } from '../../bytes/textStream'
import { cellCount, pointCount, type Mesh } from '../../geometry/mesh'
import type { Writing } from '../format'
import { su2FacetOrder } from '../mesh/elements'
import { groupElements, identifier, type Group, type Grouping } from '../mesh/groups'
import { cornersOnly, withoutUnusedPoints } from '../mesh/trimMesh'
import { elementRows, putPoint } from './elementRows'

const before = (row: RowWriter, { kind }: Group): RowWriter => row.whole(kind.vtk)

function* sections(mesh: Mesh, { cells, facets }: Grouping): Pieces {
  let cell = 0
  yield `NDIME= ${mesh.dimension}\nNELEM= ${cellCount(mesh)}\n`
  yield* elementRows(cells, { base: 0, before, after: (row) => row.whole(cell++) })
  yield `NPOIN= ${pointCount(mesh)}\n`
  yield rows(pointCount(mesh), (row, point) => putPoint(row, mesh, point, mesh.dimension).whole(point).end())
  const named = new Set(mesh.labels.map(({ number }) => number))
  yield `NMARK= ${facets.length}\n`
  for (const group of facets) {
    yield `MARKER_TAG= ${named.has(group.label) ? group.name : group.number}\nMARKER_ELEMS= ${group.members.length}\n`
    yield* elementRows([group], { base: 0, order: su2FacetOrder, before })
  }
}

export function writeSu2(whole: Mesh): Writing {
  const labels = whole.labels.filter(({ of }) => of === 'facet')
  const mesh = withoutUnusedPoints(cornersOnly({ ...whole, labels }))
  const grouping = groupElements(mesh, { format: 'SU2', fillGaps: true, fitName: identifier })
  const { warnings } = grouping
  if (whole.order === 2) {
    const message = "SU2's cells are of first order, so the mid-side nodes were left out."
    warnings.push({ code: 'orderLowered', message, at: [] })
  }
  if (grouping.cells.length > 1) {
    const message = `SU2 has no labels for cells, so the ${grouping.cells.length} regions are written as one zone.`
    warnings.push({ code: 'regionsLeftOut', message, at: [] })
  }
  return { files: [{ chunks: encodeText(sections(mesh, grouping)) }], warnings }
}
