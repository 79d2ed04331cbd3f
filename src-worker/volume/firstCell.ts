import { MeshError } from '../geometry/problem'
import { orient } from './signs'
import { GHOST, type Tetrahedra } from './tetrahedra'
import { areCollinear } from './wideSigns'

/** Moves the first four that span space to the front of a list of distinct points. The others keep their order. */
export function leadWithCell(xyz: Float64Array, order: Uint32Array): void {
  const promote = (place: number, from: number, adds: (point: number) => boolean, lie: string): number => {
    let at = from
    while (at < order.length && !adds(order[at])) at++
    if (at === order.length) {
      throw new MeshError('flatPoints', `All ${order.length} points lie ${lie}, so they enclose no volume.`)
    }
    const point = order[at]
    order.copyWithin(place + 1, place, at)[place] = point
    return at + 1
  }
  if (order.length < 4) {
    throw new MeshError('tooFewPoints', `A mesh in space needs at least 4 distinct points, not ${order.length}.`)
  }
  const from = promote(2, 2, (point) => !areCollinear(xyz, order[0], order[1], point), 'on one line')
  promote(3, from, (point) => orient(xyz, order[0], order[1], order[2], point) !== 0, 'in one plane')
}

/** Starts an empty mesh with the cell of the first four of `order`. */
export function addFirstCell(mesh: Tetrahedra, [a, b, c, d]: Uint32Array): void {
  if (orient(mesh.xyz, a, b, c, d) > 0) startWithCell(mesh, a, b, c, d)
  else startWithCell(mesh, b, a, c, d)
}

/** Starts an empty mesh with the positively oriented abcd and its four ghosts. */
export function startWithCell(mesh: Tetrahedra, a: number, b: number, c: number, d: number): void {
  const ghosts = [a, c, b, GHOST, a, b, d, GHOST, b, c, d, GHOST, c, a, d, GHOST]
  mesh.replace('Form the first cell', [], [a, b, c, d, ...ghosts])
}
