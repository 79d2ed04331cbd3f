// Gmsh's MSH 4.1 and 2.2, as text.
import { encodeText, rows, type Pieces } from '../../bytes/textStream'
import { pointCount, type Mesh } from '../../geometry/mesh'
import { boundsOf } from '../../geometry/vector'
import type { Writing } from '../format'
import { gmshOrder } from '../mesh/elements'
import { groupElements, isWhole, printable, sizeOf, type Group, type LabelRules } from '../mesh/groups'
import { withoutUnusedPoints } from '../mesh/trimMesh'
import { elementRows, putPoint, valueName, xyzRows } from './elementRows'

/** The format allows 127 bytes; the rest is room for a suffix that tells equal names apart. */
const NAME_BYTES = 116

/** The format has no escapes, and meshio takes a backslash for one. */
function fitName(name: string): string {
  const plain = printable(name).replaceAll('"', "'").replaceAll('\\', '/')
  return plain.slice(0, new TextEncoder().encodeInto(plain, new Uint8Array(NAME_BYTES)).read)
}

const RULES: LabelRules = { format: 'MSH', fillGaps: true, holdsNumber: (n) => isWhole(n) && n > 0, fitName }

/** Each group is one entity in one physical group, and both carry its number. */
type Body = (mesh: Mesh, groups: Group[]) => Pieces

function writeMsh(whole: Mesh, version: string, body: Body): Writing {
  const mesh = withoutUnusedPoints(whole)
  const { points, facets, cells, warnings } = groupElements(mesh, RULES)
  const groups = [...points, ...facets, ...cells]
  function* pieces(): Pieces {
    yield `$MeshFormat\n${version} 0 8\n$EndMeshFormat\n$PhysicalNames\n${groups.length}\n`
    for (const { kind, number, name } of groups) yield `${kind.dimension} ${number} "${name}"\n`
    yield '$EndPhysicalNames\n'
    yield* body(mesh, groups)
    for (const [attribute, values] of mesh.pointValues.entries()) {
      yield `$NodeData\n1\n"${valueName(attribute)}"\n1\n0\n3\n0\n1\n${values.length}\n`
      yield rows(values.length, (row, point) =>
        row
          .whole(point + 1)
          .number(values[point])
          .end(),
      )
      yield '$EndNodeData\n'
    }
  }
  return { files: [{ chunks: encodeText(pieces()) }], warnings }
}

function* version4(mesh: Mesh, groups: Group[]): Pieces {
  const counts = [0, 1, 2, 3].map((dimension) => groups.filter(({ kind }) => kind.dimension === dimension).length)
  yield `$Entities\n${counts.join(' ')}\n`
  for (const group of groups) {
    const box = boxAround(mesh, group)
    const { number } = group
    yield group.of === 'point'
      ? `${number} ${box.slice(0, 3).join(' ')} 1 ${number}\n`
      : `${number} ${box.join(' ')} 1 ${number} 0\n`
  }
  // One block of nodes keeps their order for readers that number nodes as they come.
  const nodes = pointCount(mesh)
  yield `$EndEntities\n$Nodes\n1 ${nodes} 1 ${nodes}\n${mesh.dimension} ${groups[groups.length - 1].number} 0 ${nodes}\n`
  yield rows(nodes, (row, point) => row.whole(point + 1).end())
  yield* xyzRows(mesh)
  yield `$EndNodes\n$Elements\n${groups.length} ${sizeOf(groups)} 1 ${sizeOf(groups)}\n`
  let tag = 0
  for (const group of groups) {
    yield `${group.kind.dimension} ${group.number} ${group.kind.gmsh} ${group.members.length}\n`
    yield* elementRows([group], { base: 1, order: gmshOrder, before: (row) => row.whole(++tag) })
  }
  yield '$EndElements\n'
}

/** The lowest x, y and z, then the highest. */
function boxAround({ points, dimension, cells }: Mesh, { members, nodes, kind }: Group): number[] {
  if (nodes === cells && members.length * kind.nodes === cells.length) {
    // The one region has every point, and they are much quicker to visit in their own order.
    const { min, max } = boundsOf(points, dimension)
    return [min[0], min[1], min[2] ?? 0, max[0], max[1], max[2] ?? 0]
  }
  const box = Float64Array.of(Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity)
  if (dimension === 2) box[2] = box[5] = 0
  for (let i = 0; i < members.length; i++) {
    for (let node = members[i] * kind.nodes, end = node + kind.nodes; node < end; node++) {
      for (let axis = 0; axis < dimension; axis++) {
        const coordinate = points[nodes[node] * dimension + axis]
        if (coordinate < box[axis]) box[axis] = coordinate
        if (coordinate > box[axis + 3]) box[axis + 3] = coordinate
      }
    }
  }
  return [...box]
}

function* version2(mesh: Mesh, groups: Group[]): Pieces {
  yield `$Nodes\n${pointCount(mesh)}\n`
  yield rows(pointCount(mesh), (row, point) => putPoint(row.whole(point + 1), mesh, point, 3).end())
  yield `$EndNodes\n$Elements\n${sizeOf(groups)}\n`
  let tag = 0
  yield* elementRows(groups, {
    base: 1,
    order: gmshOrder,
    before: (row, { kind, number }) => row.whole(++tag).whole(kind.gmsh).whole(2).whole(number).whole(number),
  })
  yield '$EndElements\n'
}

export const writeMsh4 = (mesh: Mesh): Writing => writeMsh(mesh, '4.1', version4)

export const writeMsh2 = (mesh: Mesh): Writing => writeMsh(mesh, '2.2', version2)
