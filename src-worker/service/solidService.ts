import { attempt, type Result } from '../geometry/problem'
import { lengthOf, type Vec3 } from '../geometry/vector'
import { applyEdits, type SketchEdit } from '../project/sketch/edits'
import type { Sketch } from '../project/sketch/sketch'
import { prepareSketch, surfaceOf, type LabelledSurface } from '../project/solid/surfaceOf'
import { normalOf } from '../volume/points'
import type { PreparedSurface } from '../volume/surface/prepareSurface'
import { VOID, type Surface } from '../volume/surface/surface'
import { areaOf, centreOf } from '../volume/surface/triangles'
import type { Session } from './session'

/** A patch or a body. */
export interface SolidPart {
  label: number
  /** A place for a seed that is to fall on it. */
  at: Vec3
  /** The indices of the sketch's seeds that do. */
  seeds: number[]
}

/** The surface of a solid over the sketch's points, and its parts. */
export interface SolidOutline extends Pick<Surface, 'triangles' | 'behind'> {
  patchOf: Int32Array
  patches: SolidPart[]
  bodies: SolidPart[]
}

export interface SolidService {
  solidOutline(): Result<SolidOutline> | null
}

/** A solid under edit. Its surface is checked again only when `snap` changes, so naming a patch is quick. */
class LiveSolid {
  private checked?: { snap?: number; result: Result<PreparedSurface> }

  constructor(private readonly sketch: Sketch) {}

  apply(edits: SketchEdit[]): void {
    applyEdits(this.sketch, edits)
  }

  outline(): Result<SolidOutline> {
    const { sketch } = this
    const { snap } = sketch.settings
    if (!this.checked || this.checked.snap !== snap)
      this.checked = { snap, result: attempt(() => prepareSketch(sketch)) }
    const { result } = this.checked
    return result.ok ? attempt(() => outlineOf(surfaceOf(sketch, result.value))) : result
  }
}

/** The largest triangle of each part. */
function largestTriangles(surface: Surface, ...partsOf: Int32Array[]): number[] {
  const largest: number[] = []
  const areas: number[] = []
  for (const partOf of partsOf) {
    partOf.forEach((part, triangle) => {
      const area = part === VOID ? 0 : areaOf(surface, triangle)
      if (area > (areas[part] ?? 0)) [largest[part], areas[part]] = [triangle, area]
    })
  }
  return largest
}

/** Steps off a triangle into its body, by less and less until that step and one twice as long both land in it. */
function placeInBody({ surface, bodyAt }: LabelledSurface, body: number, triangle: number): Vec3 {
  const [a, b, c] = surface.triangles.subarray(3 * triangle)
  const normal = normalOf(surface.points, a, b, c)
  const centre = centreOf(surface, triangle)
  const placeAt = (step: number): Vec3 => centre.map((coordinate, axis) => coordinate + step * normal[axis]) as Vec3
  let step = (surface.behind[triangle] === body ? -1 : 1) / Math.sqrt(lengthOf(normal))
  while (step !== 0 && (bodyAt(placeAt(step)) !== body || bodyAt(placeAt(2 * step)) !== body)) step /= 2
  return placeAt(step)
}

function outlineOf(labelled: LabelledSurface): SolidOutline {
  const { surface, patchOf, patchLabels, patchOfSeed, bodyOfSeed } = labelled
  const { triangles, behind, inFront } = surface
  const patches = largestTriangles(surface, patchOf).map((triangle, patch): SolidPart => ({
    label: patchLabels[patch],
    at: centreOf(surface, triangle),
    seeds: [],
  }))
  const bodies = largestTriangles(surface, behind, inFront).map((triangle, body): SolidPart => ({
    label: surface.bodies[body].label,
    at: placeInBody(labelled, body, triangle),
    seeds: [],
  }))
  patchOfSeed.forEach((patch, seed) => patches[patch].seeds.push(seed))
  bodyOfSeed.forEach((body, seed) => bodies[body]?.seeds.push(seed))
  return { triangles, behind, patchOf, patches, bodies }
}

export const solidService = (session: Session): SolidService => ({
  solidOutline: () => (session.sketch.surface ? session.model(LiveSolid).outline() : null),
})
