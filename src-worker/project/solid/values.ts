import { volumeSign } from '../../geometry/predicates'
import { delaunayOf } from '../../volume/delaunay'
import { locate } from '../../volume/locate'
import { findStandIns, keptPoints } from '../../volume/standIns'
import { cellOf, GHOST, type CellId } from '../../volume/tetrahedra'

/**
 * The attributes of the first `inputTotal` points, carried over to the others: linear within each cell of the input
 * points' Delaunay mesh, and NaN where a corner that counts has none.
 */
export function valuesAtAll(given: number[][], points: Float64Array, inputTotal: number): Float64Array[] {
  const all = given.map((values) => new Float64Array(points.length / 3).map((_, point) => values[point] ?? NaN))
  if (all.length === 0 || points.length === 3 * inputTotal) return all
  const mesh = delaunayOf(points, keptPoints(findStandIns(points.subarray(0, 3 * inputTotal))))
  let cell: CellId = mesh.homeOf(0)
  for (let point = inputTotal; point < points.length / 3; point++) {
    cell = locate(mesh, cell, point)
    if (!mesh.isSolid(cell)) cell = cellOf(mesh.twin(mesh.faceOpposite(cell, GHOST)))
    const corners = mesh.cornersOf(cell)
    const weights = corners.map((replaced) => {
      const [a, b, c, d] = corners.map((corner) => (corner === replaced ? point : corner))
      return Math.max(volumeSign(points, a, b, c, d), 0)
    })
    const total = weights.reduce((sum, weight) => sum + weight)
    for (const values of all) {
      values[point] =
        weights.reduce((sum, weight, i) => (weight > 0 ? sum + weight * values[corners[i]] : sum), 0) / total
    }
  }
  return all
}
