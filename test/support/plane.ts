// Slow, obvious ways to judge a plane mesh, which share no code with the engine but its predicates and checker.
import { attempt } from '../../src-worker/geometry/problem'
import { distanceToSegment } from '../../src-worker/geometry/vector'
import { cellAreas, smallestAngles } from '../../src-worker/planar/cellMeasures'
import { findFaults } from '../../src-worker/planar/meshFaults'

export const areaOf = (mesh) => cellAreas(mesh).reduce((sum, area) => sum + area, 0)

const place = ({ points }, point) => `${points[2 * point] + 0},${points[2 * point + 1] + 0}`

/** The cells by their corners' coordinates, in an order that does not depend on any numbering. */
export function shapeOf(mesh) {
  const cells = []
  for (let i = 0; i < mesh.cells.length; i += 3) {
    cells.push(
      [0, 1, 2]
        .map((k) => place(mesh, mesh.cells[i + k]))
        .sort()
        .join(' '),
    )
  }
  return cells.sort()
}

export function hasEdge({ cells }, a, b) {
  for (let i = 0; i < cells.length; i += 3) {
    const corners = cells.subarray(i, i + 3)
    if (corners.includes(a) && corners.includes(b)) return true
  }
  return false
}

/** The segments that no chain of facets follows from end to end, within `slack` times their coordinates' size. */
export function lostSegments(mesh, segments, slack = 1e-13) {
  const { points, facets } = mesh
  const neighbours = new Map()
  facets.forEach((point, i) => {
    if (!neighbours.has(place(mesh, point))) neighbours.set(place(mesh, point), [])
    neighbours.get(place(mesh, point)).push(facets[i ^ 1])
  })
  const lost = []
  for (let i = 0; i < segments.length; i += 2) {
    const [a, b] = [segments[i], segments[i + 1]]
    const line = [points[2 * a], points[2 * a + 1], points[2 * b], points[2 * b + 1]]
    const reach = slack * Math.max(...line.map(Math.abs))
    const reached = new Set([place(mesh, a)])
    for (const at of reached) {
      for (const next of neighbours.get(at) ?? []) {
        if (distanceToSegment(points[2 * next], points[2 * next + 1], ...line) <= reach) reached.add(place(mesh, next))
      }
    }
    if (!reached.has(place(mesh, b))) lost.push([a, b])
  }
  return lost
}

/** All that is wrong with the mesh of a convex hull. */
export function hullFaults(mesh, segments = []) {
  if (mesh.cells.length === 0) return []
  const faults = findFaults(mesh, { delaunay: true }).map((fault) => fault.message)
  return [...faults, ...lostSegments(mesh, segments).map((ends) => `segment ${ends} is lost`)]
}

/** Points and segments of closed rings, each given as flat coordinates. */
export function rings(...outlines) {
  const [points, segments] = [[], []]
  for (const outline of outlines) {
    const [first, count] = [points.length / 2, outline.length / 2]
    for (const coordinate of outline) points.push(coordinate)
    for (let i = 0; i < count; i++) segments.push(first + i, first + ((i + 1) % count))
  }
  return { points, segments }
}

export const box = (x, y, width, height = width) => [x, y, x + width, y, x + width, y + height, x, y + height]

export const segmentsOf = (pairs, details = {}) =>
  Array.from({ length: pairs.length / 2 }, (_, i) => ({ a: pairs[2 * i], b: pairs[2 * i + 1], ...details }))

/** Points of a small grid, which forces duplicates, collinear and cocircular points, and segments among them. */
export function gridScene(random, side, pointCount, segmentCount) {
  const points = Array.from({ length: 2 * pointCount }, () => random.below(side))
  return { points, segments: Array.from({ length: 2 * segmentCount }, () => random.below(pointCount)) }
}

/** The cells under an angle, but for those whose corners all lie on two segments that meet at less than that angle. */
export function cellsNotAtSharpCorners(mesh, { segments }, minAngle) {
  const at = (point) => [mesh.points[2 * point], mesh.points[2 * point + 1]]
  const isOn = (point, { a, b }) =>
    distanceToSegment(...at(point), ...at(a), ...at(b)) <= 1e-12 * Math.hypot(...at(a), ...at(b))
  const heading = ({ a, b }) => Math.atan2(at(b)[1] - at(a)[1], at(b)[0] - at(a)[0])
  const meetSharply = (one, other) =>
    one !== other &&
    (isOn(one.a, other) || isOn(one.b, other) || isOn(other.a, one) || isOn(other.b, one)) &&
    Math.abs(Math.sin(heading(one) - heading(other))) < Math.sin((minAngle * Math.PI) / 180)
  return [...smallestAngles(mesh).entries()].flatMap(([cell, angle]) => {
    if (angle >= minAngle) return []
    const corners = [...mesh.cells.subarray(3 * cell, 3 * cell + 3)]
    const near = segments.filter((segment) => corners.some((corner) => isOn(corner, segment)))
    const spans = (one, other) =>
      meetSharply(one, other) && corners.every((corner) => isOn(corner, one) || isOn(corner, other))
    return near.some((one) => near.some((other) => spans(one, other))) ? [] : [corners.map(at)]
  })
}

export function edgesOf({ cells }) {
  return Array.from(cells, (a, i) => [a, cells[i % 3 === 2 ? i - 2 : i + 1]])
}

export const lengthOf = ({ points }, [a, b]) =>
  Math.hypot(points[2 * a] - points[2 * b], points[2 * a + 1] - points[2 * b + 1])

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code)

/** The refusal that some work throws, as data. */
export function refusalOf(work) {
  const result = attempt(work)
  if (result.ok) throw new Error('It was not refused.')
  return result.problem
}
