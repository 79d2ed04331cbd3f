import type { Mesh, ProgressListener } from '../../geometry/mesh'
import type { MeshError } from '../../geometry/problem'
import type { Surface } from '../surface/surface'
import { audit, extentsOfSurface, findFlatCell } from './audit'
import type { Limits } from './improve/mender'
import { removeSlivers } from './improve/removeSlivers'
import { describeDelaunayBreaks, describeHangingVertices, describeMisses, describeSplits } from './misses'
import { carve } from './recover/carve'
import { hullOf, recoverSurface } from './recover/recoverSurface'
import { Refiner } from './refine'
import { checkThickness, tooClose } from './refusals'
import { retile } from './retile'
import { findFacetsAndSeams } from './seams/findSeams'
import { Seams } from './seams/seams'
import { settleAsDelaunay, settleOnTriangles } from './settle/settle'
import type { Solid } from './solid'
import { keepSpecimens } from './specimens'
import { asksForRefinement, checkSizes, MOST_VERTICES, Targets, type FillOptions } from './targets'
import { solidToMesh } from './toMesh'

/** The share of the volume or the area by which treating nearly coplanar triangles as one facet may change it. */
const PLAIN_ERROR = 5e-7
const REFINED_ERROR = 5e-6
/**
 * How far a facet may be from flat, in units of what would use up that share if it all erred one way. Errors mostly
 * cancel, so the first is generous; the next is tried only if the sums say otherwise.
 */
const FLATNESS = [20, 1, 0]

interface Filling {
  solid: Solid
  /** The one that the solid's facets refer to. */
  surface: Surface
  seams: Seams
}

type Outcome = Pick<Mesh, 'warnings' | 'complete'>

/** Facets may be `tolerance` from flat. Null if that stands in the way of keeping the boundary. */
function fillPlain(
  input: Surface,
  tolerance: number,
  keepBoundary: boolean,
  onProgress?: ProgressListener,
): Filling | null {
  const hull = hullOf(input, onProgress)
  const { surface, flips } =
    tolerance === 0 ? { surface: input, flips: [] } : retile(input, hull, tolerance, keepBoundary)
  const { sheets, facets, facetOf, seamSides } = findFacetsAndSeams(surface, tolerance, keepBoundary)
  const solid = carve(recoverSurface(surface, sheets, hull, onProgress), facets, facetOf)
  const seams = new Seams(solid, surface, seamSides)
  if (!keepBoundary) settleAsDelaunay(solid, seams, onProgress)
  else if (!settleOnTriangles(solid, seams, flips, onProgress)) return null
  return { solid, surface, seams }
}

function refine({ solid, surface, seams }: Filling, options: FillOptions, onProgress?: ProgressListener): Outcome {
  const { maxVertices = MOST_VERTICES, keepBoundary = false } = options
  const targets = new Targets(solid, surface, options)
  const limits: Limits = {
    keepBoundary,
    seams,
    mayAdd: () => solid.vertexCount - solid.removed.size < maxVertices,
    onAdded: (vertex, change) => targets.adopt(vertex, change),
  }
  const complete = new Refiner(solid, seams, targets, limits).run(onProgress)
  removeSlivers(solid, targets, limits, onProgress)
  if (complete) {
    const why = keepBoundary ? ' beside triangles that may not be split' : ' at sharp or narrow parts of the surface'
    return { complete, warnings: describeMisses(solid, targets, why) }
  }
  const message = `Refinement stopped at the limit of ${maxVertices} vertices.`
  return { complete, warnings: [{ code: 'maxVertices', message, at: [] }, ...describeMisses(solid, targets, '')] }
}

/** Tetrahedra whose boundary and inner walls are the surface. */
export function fillSolid(input: Surface, options: FillOptions = {}, onProgress?: ProgressListener): Mesh {
  const expected = extentsOfSurface(input)
  checkSizes(input, expected, options)
  const isRefined = asksForRefinement(input, options)
  const allowed = isRefined ? REFINED_ERROR : PLAIN_ERROR
  const keepBoundary = options.keepBoundary === true
  const thickness = expected.reduce((least, { volume, area }) => Math.min(least, volume / area), Infinity)
  let refusal: MeshError | undefined
  for (const flatness of FLATNESS) {
    const filling = fillPlain(input, flatness * allowed * thickness, keepBoundary, onProgress)
    if (!filling) continue
    const { solid, surface, seams } = filling
    const flat = findFlatCell(solid)
    if (flat !== undefined) refusal = tooClose(solid, solid.mesh.cornersOf(flat))
    if (flat !== undefined || (isRefined && flatness > 0 && audit(solid, expected) > allowed / 2)) continue
    const { warnings, complete } = isRefined
      ? refine(filling, options, onProgress)
      : { warnings: keepBoundary ? [] : describeDelaunayBreaks(solid), complete: true }
    if (!surface.innerPoints.every((point) => solid.has(point)) || !(audit(solid, expected) <= allowed)) continue
    const splits = keepBoundary ? describeSplits(solid) : []
    keepSpecimens()
    const twins = seams.twins()
    const hanging = describeHangingVertices(solid, twins)
    return { ...solidToMesh(solid, surface, twins), warnings: [...splits, ...hanging, ...warnings], complete }
  }
  checkThickness(input, allowed * thickness)
  throw refusal ?? new Error('The cells do not add up to the volume and the area of the surface.')
}
