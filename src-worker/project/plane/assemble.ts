import { makeMesh, type Label, type Mesh } from '../../geometry/mesh'
import type { Problem } from '../../geometry/problem'
import { extract, type Extract } from '../../planar/extract'
import { describeRepairs } from '../../planar/repairs'
import { NONE, triangleOf, type HalfEdgeId } from '../../planar/topology'
import type { PlaneSketch } from './flatten'
import { sourceOf, type Layout, type Regions } from './regions'

export interface Assembly extends Extract {
  mesh: Mesh
}

/** The sketch's points and labels, with no cell. */
export function meshOfPoints(sketch: PlaneSketch, addedPoints = 0): Mesh {
  const points = new Float64Array(sketch.points.length + 2 * addedPoints)
  points.set(sketch.points)
  const pointLabels = new Int32Array(points.length / 2)
  for (const [point, { label = 0 }] of sketch.pointDetails) pointLabels[point] = label
  const pointValues = sketch.pointValues.map((values) => {
    const padded = new Float64Array(points.length / 2).fill(NaN)
    padded.set(values.slice(0, sketch.points.length / 2))
    return padded
  })
  const labels = sketch.labels.map(({ of, number, name }): Label => ({ of, number, name }))
  return makeMesh({ dimension: 2, points, cells: new Uint32Array(), pointLabels, pointValues, labels })
}

export function repairsOf(layout: Layout): Problem[] {
  const fillOf = (segment: number): number | undefined => sourceOf(layout, segment).fill
  return describeRepairs(layout.flat, layout, (one, other) => fillOf(one) !== fillOf(other))
}

/** The first-order mesh of the solid regions; of the whole hull, when there are no regions to tell apart. */
export function assemble(layout: Layout, regions: Regions | null): Assembly {
  const { sketch, flat, ids } = layout
  const { topology } = layout.cdt
  const indices = new Int32Array(topology.vertexSlots)
  for (let vertex = 0; vertex < indices.length; vertex++) {
    const point = ids.pointOf(vertex)
    indices[vertex] = point === NONE ? NONE : flat.sketchPointOf(point)
  }
  for (const [vertex, points] of ids.duplicates) {
    for (const point of points.map(flat.sketchPointOf)) {
      if (point !== NONE && (indices[vertex] === NONE || point < indices[vertex])) indices[vertex] = point
    }
  }
  const solid = regions && solidTriangles(layout, regions)
  const firstAdded = sketch.points.length / 2
  const extracted = extract(topology, solid, indices, firstAdded)
  const { cells, cellEdges, facetEdges, added } = extracted

  const mesh = meshOfPoints(sketch, added.length)
  added.forEach((vertex, i) => {
    mesh.points[2 * (firstAdded + i)] = topology.xy[2 * vertex]
    mesh.points[2 * (firstAdded + i) + 1] = topology.xy[2 * vertex + 1]
  })
  mesh.cells = cells
  mesh.cellLabels = new Float64Array(cellEdges.length)
  if (regions?.byFace.some(({ label }) => label !== 0)) {
    cellEdges.forEach(
      (edge, cell) => (mesh.cellLabels[cell] = regions.byFace[regions.faceOfTriangle[triangleOf(edge)]].label),
    )
  }
  mesh.facets = new Uint32Array(2 * facetEdges.length)
  mesh.facetLabels = new Int32Array(facetEdges.length)
  mesh.facetWalls = new Uint8Array(facetEdges.length)
  facetEdges.forEach((edge, facet) => {
    const beyond = triangleOf(topology.twin(edge))
    const { label, wall } = marksOn(layout, edge)
    mesh.facets[2 * facet] = indices[topology.origin(edge)]
    mesh.facets[2 * facet + 1] = indices[topology.target(edge)]
    mesh.facetLabels[facet] = label
    mesh.facetWalls[facet] = Number(wall || sketch.routing.walls || !(solid ? solid[beyond] : topology.isReal(beyond)))
  })
  return { ...extracted, mesh }
}

function solidTriangles({ cdt: { topology } }: Layout, { faceOfTriangle, byFace }: Regions): Uint8Array {
  const solidFaces = Uint8Array.from(byFace, (region) => Number(region.solid))
  const solid = new Uint8Array(topology.triangleSlots)
  for (let triangle = 0; triangle < solid.length; triangle++) {
    if (topology.isReal(triangle)) solid[triangle] = solidFaces[faceOfTriangle[triangle]]
  }
  return solid
}

/** Of overlapping segments, the first that has a label gives it. */
function marksOn(layout: Layout, edge: HalfEdgeId): { label: number; wall: boolean } {
  const { topology, chains } = layout.cdt
  const marks = { label: 0, wall: false }
  let labelledBy = Infinity
  for (let piece = topology.pieces[edge]; piece !== 0; piece = chains.sibling[piece]) {
    const source = layout.flat.sources[chains.segment[piece]] as number | undefined
    if (source === undefined) continue
    const { label, wall } = layout.sketch.segments[source]!
    marks.wall ||= wall === true
    if (label && source < labelledBy) [marks.label, labelledBy] = [label, source]
  }
  return marks
}
