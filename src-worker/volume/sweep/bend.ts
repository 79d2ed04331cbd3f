// The second-order mesh of a sweep, whose mid-edge nodes follow the plane's curves and the turn about the axis.
import { cellCount, pointCount, type Mesh } from '../../geometry/mesh'
import { problemAtPlaces } from '../../geometry/problem'
import type { Vec3 } from '../../geometry/vector'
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

/** The node on the edge between two corners of a cell, by its place among the ten. */
// prettier-ignore
const NODE_BETWEEN = [0, 4, 6, 7, 4, 1, 5, 8, 6, 5, 2, 9, 7, 8, 9, 3]

const controls = new Float64Array(48)
const derivatives = new Float64Array(36)
const coefficients = new Float64Array(64)

/** The Jacobian is a cubic, and positive all over the cell when its twenty Bézier coefficients are. */
function hasPositiveJacobian({ points, cells }: Mesh, cell: number): boolean {
  const at = (node: number, axis: number): number =>
    points[3 * cells[10 * cell + node] + axis] - points[3 * cells[10 * cell] + axis]
  for (let i = 0; i < 48; i++) {
    const pair = Math.floor(i / 3)
    controls[i] = 2 * at(NODE_BETWEEN[pair], i % 3) - (at(pair >> 2, i % 3) + at(pair & 3, i % 3)) / 2
  }
  for (let i = 0; i < 36; i++) derivatives[i] = controls[12 + i] - controls[i % 12]
  coefficients.fill(0)
  for (let term = 0; term < 64; term++) {
    const [i, j, k] = [term >> 4, (term >> 2) & 3, term & 3]
    const [u, v, w, d] = [3 * i, 12 + 3 * j, 24 + 3 * k, derivatives]
    const low = Math.min(i, j, k)
    const high = Math.max(i, j, k)
    coefficients[16 * low + 4 * (i + j + k - low - high) + high] +=
      d[u] * (d[v + 1] * d[w + 2] - d[v + 2] * d[w + 1]) +
      d[u + 1] * (d[v + 2] * d[w] - d[v] * d[w + 2]) +
      d[u + 2] * (d[v] * d[w + 1] - d[v + 1] * d[w])
  }
  return coefficients.reduce((count, coefficient) => count + Number(coefficient > 0), 0) === 20
}

/** Puts the nodes of each cell that bending would fold back on their straight edges, and returns those nodes. */
function straightenFolds(mesh: Mesh, straight: Float64Array, isBent: Uint8Array): number[] {
  const straightened: number[] = []
  for (let before = -1; before < straightened.length;) {
    before = straightened.length
    for (let cell = 0; cell < cellCount(mesh); cell++) {
      const middles = mesh.cells.subarray(10 * cell + 4, 10 * cell + 10)
      if (!middles.some((node) => isBent[node]) || hasPositiveJacobian(mesh, cell)) continue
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
