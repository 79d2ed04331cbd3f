import { makeMesh, type Label, type Mesh } from '../../geometry/mesh'
import type { Problem } from '../../geometry/problem'
import { PINNED } from '../../planar/segments/chains'
import { firstEdgesOf, renumber, sortedCells, sortedFacets } from '../../planar/extract'
import { describeRepairs } from '../../planar/segments/repairs'
import { NONE, triangleOf, type VertexId } from '../../planar/topology'
import type { PlaneSketch } from './planeSketch'
import { sourceOf, type Layout, type Regions } from './regions'

export interface Assembly {
  mesh: Mesh
  /** The vertices of the points after the sketch's. */
  added: VertexId[]
  facetEdges: Int32Array
  /** The half-edge that leaves the first corner of each cell. Worked out when first asked for. */
  cellEdges(): Int32Array
}

/** The sketch's points and labels, with no cell. `points` is where the coordinates go, and may have room for more. */
export function meshOfPoints(sketch: PlaneSketch, points: Float64Array = new Float64Array(sketch.points.length)): Mesh {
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
  return describeRepairs(
    layout.flat,
    layout,
    (one, other) => fillOf(one) !== fillOf(other),
    (point) => layout.flat.sketchPointOf(point) !== NONE,
  )
}

/**
 * The first-order mesh of the solid regions; of the whole hull, when there are no regions to tell apart.
 * With `mayOverwrite`, that of points alone is written over the triangulation, which is then of no further use. That
 * spares a third of the memory, and on many machines the first touch of memory is what meshing spends most time on.
 */
export function assemble(layout: Layout, regions: Regions | null, { mayOverwrite = false } = {}): Assembly {
  const { sketch } = layout
  const { topology } = layout.cdt
  const overwrites = mayOverwrite && !regions && !topology.constrained
  const indices = sketchIndices(layout)
  const solid = regions && solidTriangles(layout, regions)
  const facetEdges = sortedFacets(topology, solid)
  const cells = sortedCells(topology, solid, overwrites)
  const firstAdded = sketch.points.length / 2
  const added = renumber(cells, indices, firstAdded)
  let edges: Int32Array | undefined
  const cellEdges = (): Int32Array => (edges ??= firstEdgesOf(topology, cells, indices))

  const length = 2 * (firstAdded + added.length)
  const points = overwrites ? topology.xy.subarray(0, length) : new Float64Array(length)
  for (let i = 0; i < added.length; i++) {
    points[2 * (firstAdded + i)] = topology.xy[2 * added[i]]
    points[2 * (firstAdded + i) + 1] = topology.xy[2 * added[i] + 1]
  }
  const cellLabels = new Float64Array(cells.length / 3)
  if (regions) labelCells(cellLabels, regions, cellEdges)
  const facets = facetsAlong(layout, facetEdges, indices, solid)
  return { added, facetEdges, cellEdges, mesh: { ...meshOfPoints(sketch, points), cells, cellLabels, ...facets } }
}

function labelCells(labels: Float64Array, { byFace, faceOfTriangle }: Regions, cellEdges: () => Int32Array): void {
  const used = [...new Set(byFace.filter(({ solid }) => solid).map(({ label }) => label))]
  if (used.length > 1)
    cellEdges().forEach((edge, cell) => (labels[cell] = byFace[faceOfTriangle[triangleOf(edge)]].label))
  else if (used[0]) labels.fill(used[0])
}

/** By vertex, the lowest of the sketch's points that is there, or NONE. */
function sketchIndices({ cdt, ids, flat }: Layout): Int32Array {
  const indices = new Int32Array(cdt.topology.vertexSlots)
  for (let vertex = 0; vertex < indices.length; vertex++) {
    const point = ids.pointOf(vertex)
    indices[vertex] = point === NONE ? NONE : flat.sketchPointOf(point)
  }
  for (const [vertex, points] of ids.duplicates) {
    for (const point of points.map(flat.sketchPointOf)) {
      if (point !== NONE && (indices[vertex] === NONE || point < indices[vertex])) indices[vertex] = point
    }
  }
  return indices
}

/** Of overlapping segments, the first that has a label gives it. */
function facetsAlong(
  { sketch, flat, cdt: { topology, chains } }: Layout,
  edges: Int32Array,
  indices: Int32Array,
  solid: Uint8Array | null,
): Pick<Mesh, 'facets' | 'facetLabels' | 'facetWalls'> {
  const facets = new Uint32Array(2 * edges.length)
  const facetLabels = new Int32Array(edges.length)
  const facetWalls = new Uint8Array(edges.length).fill(1)
  const hasDetails = sketch.segments.some((segment) => segment?.label || segment?.wall)
  for (let facet = 0; facet < edges.length; facet++) {
    const edge = edges[facet]
    facets[2 * facet] = indices[topology.origin(edge)]
    facets[2 * facet + 1] = indices[topology.target(edge)]
    if (!topology.constrained) continue
    const beyond = triangleOf(topology.twin(edge))
    let isWall = sketch.routing.walls || !(solid ? solid[beyond] : topology.isReal(beyond))
    for (
      let piece = topology.pieces[edge], labelledBy = Infinity;
      hasDetails && piece > PINNED;
      piece = chains.sibling[piece]
    ) {
      const source = flat.sources[chains.segment[piece]]
      const segment = sketch.segments[source]
      isWall ||= segment?.wall === true
      if (!segment?.label || source > labelledBy) continue
      facetLabels[facet] = segment.label
      labelledBy = source
    }
    facetWalls[facet] = Number(isWall)
  }
  return { facets, facetLabels, facetWalls }
}

function solidTriangles({ cdt: { topology } }: Layout, { faceOfTriangle, byFace }: Regions): Uint8Array {
  const solidFaces = Uint8Array.from(byFace, (region) => Number(region.solid))
  const solid = new Uint8Array(topology.triangleSlots)
  for (let triangle = 0; triangle < solid.length; triangle++) {
    if (topology.isReal(triangle)) solid[triangle] = solidFaces[faceOfTriangle[triangle]]
  }
  return solid
}
