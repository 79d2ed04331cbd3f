// The second-order mesh of a sweep, whose mid-edge nodes follow the plane's curves and the turn about the axis.
import { cellCount, pointCount, type Mesh } from '../../geometry/mesh'
import { problemAtPlaces } from '../../geometry/problem'
import type { Vec3 } from '../../geometry/vector'
import { hasPositiveJacobian } from '../curvedCells'
import { placeOf } from '../points'
import { EDGE_ENDS, EDGE_STARTS, toSecondOrder } from '../secondOrder'
import type { Levels } from './sweep'

/** The plane mesh's node between two of its corners; the corner itself if they are one. */
function planeMiddles(plane: Mesh): (p: number, q: number) => number {
  const keyOf = (p: number, q: number): number => Math.min(p, q) * pointCount(plane) + Math.max(p, q)
  const middles = new Map<number, number>()
  for (let at = 0; at < plane.cells.length; at += 6) {
    for (let side = 0; side < 3; side++)
      middles.set(keyOf(plane.cells[at + side], plane.cells[at + ((side + 1) % 3)]), plane.cells[at + 3 + side])
  }
  return (p, q) => middles.get(keyOf(p, q)) ?? p
}

function trueMiddles({ plane, path, sources, levels }: Levels): (a: number, b: number) => Vec3 {
  const middleOf = planeMiddles(plane)
  const levelOf = (node: number, other: number): number => {
    if (path.holds(plane.points[2 * sources[node]])) return levels[other]
    return levels[node] === 0 && levels[other] > 1 ? path.layers : levels[node]
  }
  return (a, b) => {
    const middle = middleOf(sources[a], sources[b])
    const [x, y] = [plane.points[2 * middle], plane.points[2 * middle + 1]]
    const staysOnAxis = [a, b].every((node) => path.holds(plane.points[2 * sources[node]]))
    return path.placeAt(staysOnAxis ? plane.points[2 * sources[a]] : x, y, (levelOf(a, b) + levelOf(b, a)) / 2)
  }
}

/** Puts the nodes of each cell that bending would fold back on their straight edges, and returns those nodes. */
function straightenFolds(mesh: Mesh, straight: Float64Array, isBent: Uint8Array): number[] {
  const straightened: number[] = []
  for (let before = -1; before < straightened.length;) {
    before = straightened.length
    for (let cell = 0; cell < cellCount(mesh); cell++) {
      const middles = mesh.cells.subarray(10 * cell + 4, 10 * cell + 10)
      if (!middles.some((node) => isBent[node]) || hasPositiveJacobian(mesh.points, mesh.cells, 10 * cell)) continue
      for (const node of middles.filter((node) => isBent[node])) {
        mesh.points.set(placeOf(straight, node), 3 * node)
        isBent[node] = 0
        straightened.push(node)
      }
    }
  }
  return straightened
}

/** `levels` is of a second-order plane mesh, and `swept` is its first-order sweep. */
export function bent(swept: Mesh, levels: Levels): Mesh {
  const mesh = toSecondOrder(swept)
  const { points, cells } = mesh
  const straight = points.slice()
  const middleOf = trueMiddles(levels)
  const isPlaced = new Uint8Array(pointCount(mesh))
  const isBent = isPlaced.slice()
  for (let at = 0; at < cells.length; at += 10) {
    for (let edge = 0; edge < 6; edge++) {
      const node = cells[at + 4 + edge]
      if (isPlaced[node]++) continue
      const place = middleOf(cells[at + EDGE_STARTS[edge]], cells[at + EDGE_ENDS[edge]])
      isBent[node] = Number(place.some((coordinate, axis) => coordinate !== points[3 * node + axis]))
      points.set(place, 3 * node)
    }
  }
  const onFacets = new Set(mesh.facets)
  const at = straightenFolds(mesh, straight, isBent).flatMap((node) =>
    onFacets.has(node) ? [placeOf(points, node)] : [],
  )
  const words = [
    'mid-edge node is off its curved face to keep a cell valid',
    'mid-edge nodes are off their curved faces to keep cells valid',
  ] as const
  return at.length > 0 ? { ...mesh, warnings: [...mesh.warnings, problemAtPlaces('straightSide', ...words, at)] } : mesh
}
