// A solid in the terms of TetGen's .poly: all that the surface encloses is solid, less the rooms with a hole seed.
import { lengthOf, type Vec3 } from '../../geometry/vector'
import { compactSketch, type BodySeed, type Sketch } from '../../project/sketch/sketch'
import { prepareSketch, surfaceOf } from '../../project/solid/surfaceOf'
import { normalOf } from '../../volume/points'
import type { PreparedSurface } from '../../volume/surface/prepareSurface'
import { OUTSIDE } from '../../volume/surface/rooms'
import { VOID } from '../../volume/surface/surface'
import { areaOf, centreOf } from '../../volume/surface/triangles'

/** After this many, a step is lost in the rounding of the place that it starts from. */
const MOST_HALVINGS = 60

/** A place in the room that a face looks into: a step from its centre, shortened until it stays within. */
function placeBefore(prepared: PreparedSurface, face: number): Vec3 {
  const { points, triangles, rooms } = prepared
  const triangle = face >> 1
  const centre = centreOf(prepared, triangle)
  const normal = normalOf(points, triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2])
  const stepBy = (share: number): Vec3 =>
    centre.map((start, axis) => start + (share * normal[axis]) / Math.sqrt(lengthOf(normal))) as Vec3
  // The half step must be within too, and is the one taken: the whole one may end on another face.
  const isWithin = (share: number): boolean => rooms.roomAt(stepBy(share)) === rooms.roomOfFace(face)
  let share = face % 2 === 1 ? 0.3 : -0.3
  for (let i = 0; i < MOST_HALVINGS && !(isWithin(share) && isWithin(share / 2)); i++) share /= 2
  return stepBy(share / 2)
}

/** A place in each room of a surface, off its largest face. */
function placesByRoom(prepared: PreparedSurface): Map<number, Vec3> {
  const largest = new Map<number, number>()
  for (let face = 0; face < (2 * prepared.triangles.length) / 3; face++) {
    const room = prepared.rooms.roomOfFace(face)
    const best = largest.get(room)
    if (best === undefined || areaOf(prepared, face >> 1) > areaOf(prepared, best >> 1)) largest.set(room, face)
  }
  largest.delete(OUTSIDE)
  return new Map([...largest].map(([room, face]) => [room, placeBefore(prepared, face)]))
}

/** A hole seed for each room of a solid that holds none of its seeds. */
export function holesBeside(sketch: Sketch): BodySeed[] {
  const prepared = prepareSketch(sketch)
  const seeded = new Set(sketch.bodySeeds?.map(({ at }) => prepared.rooms.roomAt(at)))
  return [...placesByRoom(prepared)].filter(([room]) => !seeded.has(room)).map(([, at]) => ({ at, hole: true }))
}

/** The same solid with its surface mended, facing out and labelled by patch, and with a seed in each room. */
export function spelledOut(sketch: Sketch): Sketch {
  const prepared = prepareSketch(sketch)
  const { surface, bodyIn } = surfaceOf({ ...sketch, settings: { ...sketch.settings, regionAreas: true } }, prepared)
  const bodySeeds = [...placesByRoom(prepared)].map(([room, at]): BodySeed => {
    if (bodyIn(room) === VOID) return { at, hole: true }
    const { label, maxVolume } = surface.bodies[bodyIn(room)]
    return { at, label, maxVolume }
  })
  const triangles = { triangles: Array.from(surface.triangles), labels: Array.from(surface.labels) }
  // A point that was welded to another would lie a hair from the surface, where other meshers stumble over it.
  const used = new Set([...surface.triangles, ...surface.innerPoints])
  const points = sketch.points.map((coordinate, i) => (used.has(Math.floor(i / 3)) ? coordinate : NaN))
  return compactSketch({ ...sketch, domain: 'enclosed', points, surface: triangles, patchSeeds: undefined, bodySeeds })
}
