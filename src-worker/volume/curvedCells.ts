// Second-order tetrahedra, whose edges may be parabolas.
import { EDGE_ENDS, EDGE_STARTS } from './secondOrder'

/** The node on the edge between two corners of a cell, by its place among the ten. */
// prettier-ignore
const NODE_BETWEEN = [0, 4, 6, 7, 4, 1, 5, 8, 6, 5, 2, 9, 7, 8, 9, 3]

const controls = new Float64Array(48)
const derivatives = new Float64Array(36)
const coefficients = new Float64Array(64)

/**
 * An eighth of the Jacobian of the cell whose nodes begin at `start`. It is a cubic in the barycentric coordinates λ:
 * for i ≤ j ≤ k, the coefficient of λi·λj·λk is at 16i + 4j + k. The array is filled anew by each call.
 */
function jacobianOf(points: Float64Array, cells: Uint32Array, start: number): Float64Array {
  const at = (node: number, axis: number): number =>
    points[3 * cells[start + node] + axis] - points[3 * cells[start] + axis]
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
  return coefficients
}

/** The Jacobian is positive all over the cell when its twenty coefficients are. */
export const hasPositiveJacobian = (points: Float64Array, cells: Uint32Array, start: number): boolean =>
  jacobianOf(points, cells, start).reduce((count, coefficient) => count + Number(coefficient > 0), 0) === 20

/** The integral of λi·λj·λk over the unit cell is 1, 2 or 6 parts in 720, as none, two or all of i, j and k are equal. */
const INTEGRALS = coefficients.map(
  (_, term) => [6, 2, 1][new Set([term >> 4, (term >> 2) & 3, term & 3]).size - 1] / 720,
)

export const curvedVolume = (points: Float64Array, cells: Uint32Array, start: number): number =>
  8 * jacobianOf(points, cells, start).reduce((sum, coefficient, term) => sum + coefficient * INTEGRALS[term], 0)

/** Whether some node of the cell is off the middle of its edge. */
export function isCurved(points: Float64Array, cells: Uint32Array, start: number): boolean {
  for (let edge = 0; edge < 6; edge++) {
    const from = 3 * cells[start + EDGE_STARTS[edge]]
    const to = 3 * cells[start + EDGE_ENDS[edge]]
    const middle = 3 * cells[start + 4 + edge]
    for (let axis = 0; axis < 3; axis++) {
      if (points[middle + axis] !== (points[from + axis] + points[to + axis]) / 2) return true
    }
  }
  return false
}
