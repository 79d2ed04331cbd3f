// The lists of points and elements that the text formats share.
import { rows, type Pieces, type RowWriter } from '../../bytes/textStream'
import { pointCount, type Mesh } from '../../geometry/mesh'
import { ownOrder, type NodeOrder } from '../mesh/elements'
import type { Group } from '../mesh/groups'

/** Adds a point's coordinates, with zeros to make up `axes` of them. */
export function putPoint(row: RowWriter, { points, dimension }: Mesh, point: number, axes: number): RowWriter {
  for (let axis = 0; axis < axes; axis++) row.number(axis < dimension ? points[point * dimension + axis] : 0)
  return row
}

export function* xyzRows(mesh: Mesh): Pieces {
  yield rows(pointCount(mesh), (row, point) => putPoint(row, mesh, point, 3).end())
}

/** Adds the nodes of one element, numbered from `base`. */
export function putNodes(
  row: RowWriter,
  nodes: ArrayLike<number>,
  element: number,
  order: number[],
  base: number,
): RowWriter {
  for (let i = 0; i < order.length; i++) row.whole(nodes[element * order.length + order[i]] + base)
  return row
}

interface ElementLayout {
  /** The number of the first node. */
  base: 0 | 1
  order?: NodeOrder
  before?(row: RowWriter, group: Group): void
  after?(row: RowWriter, group: Group): void
}

/** One line for each element of the groups. */
export function* elementRows(groups: Group[], { base, order = ownOrder, before, after }: ElementLayout): Pieces {
  for (const group of groups) {
    const places = order(group.kind)
    yield rows(group.members.length, (row, i) => {
      before?.(row, group)
      putNodes(row, group.nodes, group.members[i], places, base)
      after?.(row, group)
      row.end()
    })
  }
}

/** The number in the file of each of `count` elements, or 0 for one in no group. */
export function numberOfEach(groups: Group[], count: number): Float64Array {
  const numbers = new Float64Array(count)
  for (const { members, number } of groups) for (let i = 0; i < members.length; i++) numbers[members[i]] = number
  return numbers
}

export const valueName = (attribute: number): string => (attribute === 0 ? 'value' : `value_${attribute + 1}`)
