// Medit's .mesh, as text, which FreeFEM and MMG read. It has numbers for labels and no names.
import { encodeText, rows, type Pieces } from '../../bytes/textStream'
import { pointCount, type Mesh } from '../../geometry/mesh'
import type { Writing } from '../format'
import { groupElements, isWhole, sizeOf, type Grouping } from '../mesh/groups'
import { withoutUnusedPoints } from '../mesh/trimMesh'
import { elementRows, putPoint } from './elementRows'

const KEYWORDS = ['Vertices', 'Edges', 'Triangles', 'Tetrahedra']

function* sections(mesh: Mesh, { cells, facets }: Grouping): Pieces {
  const { dimension, pointLabels } = mesh
  // Version 2 means that the coordinates are doubles.
  yield `MeshVersionFormatted 2\n\nDimension\n${dimension}\n\nVertices\n${pointCount(mesh)}\n`
  yield rows(pointCount(mesh), (row, point) => putPoint(row, mesh, point, dimension).number(pointLabels[point]).end())
  for (const groups of [facets, cells]) {
    if (groups.length === 0) continue
    yield `\n${KEYWORDS[groups[0].kind.dimension]}${mesh.order === 2 ? 'P2' : ''}\n${sizeOf(groups)}\n`
    yield* elementRows(groups, { base: 1, after: (row, { number }) => row.number(number) })
  }
  yield '\nEnd\n'
}

export function writeMedit(whole: Mesh): Writing {
  const mesh = withoutUnusedPoints(whole)
  const grouping = groupElements(mesh, { format: 'Medit', fillGaps: true, holdsNumber: isWhole })
  if (mesh.order === 2) {
    const message = 'FreeFEM, MMG and meshio read only first-order Medit files. For them, export with order 1.'
    grouping.warnings.push({ code: 'secondOrderMedit', message, at: [] })
  }
  return { files: [{ chunks: encodeText(sections(mesh, grouping)) }], warnings: grouping.warnings }
}
