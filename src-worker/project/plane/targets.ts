import { MeshError } from '../../geometry/problem'
import { boundsOf, diagonalOf } from '../../geometry/vector'
import { twiceAreaOf } from '../../planar/points'
import { SizeField, type SizeSource } from '../../planar/refine/sizeField'
import type { FaceTarget, Targets } from '../../planar/refine/workpiece'
import { triangleOf } from '../../planar/topology'
import { DEFAULT_GRADING, DEFAULT_SMOOTHING, MIN_ANGLE_WITH_SIZE, type MeshOptions } from '../sketch/settings'
import { truePlaces } from './flatten'
import { placeOf } from './planeSketch'
import { sourceOf, type Layout, type Region, type Regions } from './regions'

/** Refinement stops here when no `maxVertices` is given. */
export const MOST_VERTICES = 20_000_000

export const faceTargetOf = (settings: MeshOptions, { solid, maxArea, size }: Region): FaceTarget => ({
  solid,
  maxArea: Math.min(settings.maxArea ?? Infinity, (settings.regionAreas && maxArea) || Infinity),
  size: Math.min(settings.size ?? Infinity, size || Infinity),
})

/** Cells are judged by products of four lengths, which must not vanish. */
const SMALLEST_DIAGONAL = 1e-60

export function targetsOf(layout: Layout, regions: Regions): { targets: Targets; expectedVertices: number } {
  const { settings } = layout.sketch
  checkExtent(layout.flat.points)
  const byFace = regions.byFace.map((region) => faceTargetOf(settings, region))
  const sources = sizeSources(layout, regions)
  const expectedVertices = verticesForSizes(layout, regions, byFace)
  if (settings.maxVertices === undefined) checkVertices(Math.max(expectedVertices, verticesAlong(sources)))
  const hasSizes = sources.length > 0 || settings.size !== undefined
  const targets: Targets = {
    minAngle: settings.minAngle ?? (hasSizes ? MIN_ANGLE_WITH_SIZE : 0),
    byFace,
    localSizes: new SizeField(sources, settings.grading ?? DEFAULT_GRADING),
    keepBoundary: settings.keepBoundary === true,
    budget: Math.max(0, (settings.maxVertices ?? MOST_VERTICES) - pointsSoFar(layout)),
    smoothing: settings.smoothing ?? DEFAULT_SMOOTHING,
    truePlace: truePlaces(layout.sketch, layout.flat),
  }
  return { targets, expectedVertices }
}

function checkVertices(count: number): void {
  if (count <= MOST_VERTICES) return
  const need = `The size asked for needs about ${count.toPrecision(2)} vertices, and the limit is ${MOST_VERTICES}.`
  throw new MeshError('tooFine', `${need} Ask for a larger size, or set --max-vertices.`)
}

const verticesAlong = (sources: SizeSource[]): number =>
  sources.reduce((sum, { line: [ax, ay, bx, by], size }) => sum + Math.hypot(bx - ax, by - ay) / size, 0)

function checkExtent(points: ArrayLike<number>): void {
  const diagonal = diagonalOf(boundsOf(points, 2))
  if (diagonal >= SMALLEST_DIAGONAL) return
  throw new MeshError(
    'tooSmall',
    `The input is ${diagonal} across, and must be at least ${SMALLEST_DIAGONAL} to be refined.`,
  )
}

/** The input's points, repeated ones included, and the crossings. */
function pointsSoFar({ ids, flat, cdt: { topology } }: Layout): number {
  let given = 0
  for (let vertex = 1; vertex < topology.vertexSlots; vertex++) given += Number(ids.pointOf(vertex) >= 0)
  return flat.points.length / 2 + topology.vertexCount - given
}

/** Points and segments with a size, and the borders of regions with one, from which it grades outward. */
function sizeSources(layout: Layout, { faceOfTriangle, byFace }: Regions): SizeSource[] {
  const { sketch, flat } = layout
  const { topology } = layout.cdt
  const sources: SizeSource[] = []
  for (const [point, { size }] of sketch.pointDetails) {
    const place = placeOf(flat, point)
    if (size && !Number.isNaN(place[0])) sources.push({ line: [...place, ...place], size })
  }
  for (let segment = 0; segment < flat.sources.length; segment++) {
    const { size } = sourceOf(layout, segment)
    if (size)
      sources.push({
        line: [...placeOf(flat, flat.segments[2 * segment]), ...placeOf(flat, flat.segments[2 * segment + 1])],
        size,
      })
  }
  for (let edge = 0; edge < 3 * topology.triangleSlots; edge++) {
    if (topology.pieces[edge] === 0 || !topology.isReal(triangleOf(edge))) continue
    const { solid, size } = byFace[faceOfTriangle[triangleOf(edge)]]
    if (solid && size)
      sources.push({
        line: [...topology.placeOf(topology.origin(edge)), ...topology.placeOf(topology.target(edge))],
        size,
      })
  }
  return sources
}

/** Half as many as there is room for cells. */
function verticesForSizes({ cdt: { topology } }: Layout, { faceOfTriangle }: Regions, byFace: FaceTarget[]): number {
  const { xy, corners } = topology
  let cells = 0
  for (let triangle = 0; triangle < topology.triangleSlots; triangle++) {
    if (!topology.isReal(triangle) || !byFace[faceOfTriangle[triangle]].solid) continue
    const { maxArea, size } = byFace[faceOfTriangle[triangle]]
    const area = twiceAreaOf(xy, corners[3 * triangle], corners[3 * triangle + 1], corners[3 * triangle + 2]) / 2
    cells += area / Math.min(0.75 * maxArea, (Math.sqrt(3) / 4) * size * size)
  }
  return cells / 2
}
