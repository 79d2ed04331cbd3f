// From a finished mesh back to a sketch in the terms of a .poly: segments or triangles, hole seeds and region seeds.
import { cellCount, facetCount, type Mesh } from '../../geometry/mesh'
import { turn } from '../../geometry/predicates'
import type { Vec2, Vec3 } from '../../geometry/vector'
import { cellAreas } from '../../planar/cellMeasures'
import { centreOfCell } from '../../project/meshReport'
import { meshSketch } from '../../project/meshSketch'
import { makeSketch, type PointDetails, type Seed, type Segment, type Sketch } from '../../project/sketch/sketch'
import { cellVolumes } from '../../volume/cellMeasures'
import { cellOfSide, facetSides, NONE, nodeOfSide, partOfEachCell } from './cellSides'
import { holesBeside } from './roomSeeds'
import { cornersOnly, withoutUnusedPoints } from './trimMesh'

/** A sketch with the mesh's corners, facets and labels, which meshes to the same domain. */
export function outlineOf(source: Mesh): Sketch {
  const mesh = withoutUnusedPoints(cornersOnly(source))
  const pointDetails = new Map<number, PointDetails>()
  mesh.pointLabels.forEach((label, point) => label !== 0 && pointDetails.set(point, { label }))
  const corners = makeSketch({
    dimension: mesh.dimension,
    domain: 'enclosed',
    points: Array.from(mesh.points),
    pointDetails,
    pointValues: mesh.pointValues.map((values) => Array.from(values)),
    labels: mesh.labels,
  })
  return (mesh.dimension === 2 ? withSegments : withSurface)(corners, mesh, roomiestCells(mesh, partOfEachCell(mesh)))
}

/** `samples` has a cell of each part of the mesh. */
function withSegments(corners: Sketch, mesh: Mesh, samples: number[]): Sketch {
  const segments = Array.from(mesh.facetLabels, (label, facet): Segment => {
    return { a: mesh.facets[2 * facet], b: mesh.facets[2 * facet + 1], ...(label !== 0 && { label }) }
  })
  const regions = samples
    .filter((cell) => mesh.cellLabels[cell] !== 0)
    .map((cell): Seed => ({ at: centreOfCell(mesh, cell) as Vec2, label: mesh.cellLabels[cell] }))
  return { ...corners, segments, seeds: [...regions, ...holeSeeds(mesh)] }
}

function withSurface(corners: Sketch, mesh: Mesh, samples: number[]): Sketch {
  const labels = mesh.facetLabels.some(Boolean) ? Array.from(mesh.facetLabels) : []
  const bodySeeds = samples.map((cell) => ({ at: centreOfCell(mesh, cell) as Vec3, label: mesh.cellLabels[cell] }))
  const solid = { ...corners, surface: { triangles: Array.from(mesh.facets), labels }, bodySeeds }
  return { ...solid, bodySeeds: [...bodySeeds.filter(({ label }) => label !== 0), ...holesBeside(solid)] }
}

/** Meshes all that the boundary encloses. The parts of that to the right of a boundary edge are the holes. */
function holeSeeds(mesh: Mesh): Seed[] {
  const { second } = facetSides(mesh)
  const ids = new Map<number, number>()
  const idOf = (point: number): number => ids.get(point) ?? ids.set(point, ids.size).size - 1
  const segments: Segment[] = []
  for (let facet = 0; facet < facetCount(mesh); facet++) {
    if (second[facet] === NONE) segments.push({ a: idOf(mesh.facets[2 * facet]), b: idOf(mesh.facets[2 * facet + 1]) })
  }
  const points = [...ids.keys()].flatMap((point) => [mesh.points[2 * point], mesh.points[2 * point + 1]])
  const filled = meshSketch(makeSketch({ domain: 'enclosed', points, segments }))
  const parts = partOfEachCell(filled)
  const backwards = new Set(segments.map(({ a, b }) => `${b} ${a}`))
  const holes = new Set<number>()
  const sides = facetSides(filled)
  for (const side of [...sides.first, ...sides.second]) {
    if (side === NONE || !backwards.has(`${nodeOfSide(filled, side, 0)} ${nodeOfSide(filled, side, 1)}`)) continue
    holes.add(parts[cellOfSide(filled, side)])
  }
  const cells = roomiestCells(filled, parts)
  return [...holes].map((part) => ({ at: centreOfCell(filled, cells[part]) as Vec2, hole: true }))
}

/** The largest cell of each part: the one whose centre is safest from rounding out of it. */
function roomiestCells(mesh: Mesh, parts: Int32Array): number[] {
  const sizes = mesh.dimension === 2 ? cellAreas(mesh) : cellVolumes(mesh)
  const best: number[] = []
  parts.forEach((part, cell) => {
    if (best[part] === undefined || sizes[cell] > sizes[best[part]]) best[part] = cell
  })
  return best
}

/** The label of the cell at each place, or undefined outside a first-order mesh. A full scan, for a few places. */
export function labelsAt(mesh: Mesh, places: Vec2[]): (number | undefined)[] {
  const xy = new Float64Array(mesh.points.length + 2)
  xy.set(mesh.points)
  const probe = mesh.points.length / 2
  return places.map((place) => {
    xy.set(place, 2 * probe)
    for (let cell = 0, { cells } = mesh; cell < cellCount(mesh); cell++) {
      const [a, b, c] = [cells[3 * cell], cells[3 * cell + 1], cells[3 * cell + 2]]
      if (turn(xy, a, b, probe) >= 0 && turn(xy, b, c, probe) >= 0 && turn(xy, c, a, probe) >= 0)
        return mesh.cellLabels[cell]
    }
    return undefined
  })
}
