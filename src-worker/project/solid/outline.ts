// The parts of a solid that a user can point at and name, found without filling it.
import { boundsOf, lengthOf, type Bounds, type Vec3 } from '../../geometry/vector'
import { normalOf } from '../../volume/points'
import { edgeRings } from '../../volume/surface/edgeRings'
import type { PreparedSurface } from '../../volume/surface/prepareSurface'
import { OUTSIDE } from '../../volume/surface/rooms'
import { VOID, type Surface } from '../../volume/surface/surface'
import { areaOf, centreOf, nextSide, triangleOfSide, type Triangles } from '../../volume/surface/triangles'
import type { Sketch } from '../sketch/sketch'
import { surfaceOf, type LabelledSurface } from './surfaceOf'

export interface SolidPart {
  /** 0 for a hole. */
  label: number
  /** A place for a seed that is to fall on it. */
  at: Vec3
  /** The indices of the sketch's seeds that do. */
  seeds: number[]
  bounds: Bounds
}

export interface Patch extends SolidPart {
  /** Both ends of each edge at which it meets another patch. */
  border: number[]
}

/** A body or a hole. */
export interface Room extends SolidPart {
  /** Stays the same when one becomes the other. */
  room: number
  isHole: boolean
}

/** The surface of a solid over the sketch's points, and its parts. */
export interface SolidOutline extends Pick<Surface, 'triangles' | 'behind'> {
  patchOf: Int32Array
  patches: Patch[]
  /** The bodies in their order, and then the holes. */
  rooms: Room[]
}

/** Throws a `MeshError` for a surface that cannot be filled. */
export function outlineOf(sketch: Sketch, prepared: PreparedSurface): SolidOutline {
  const labelled = surfaceOf(sketch, prepared)
  const { surface, patchOf } = labelled
  const { triangles, behind } = surface
  return { triangles, behind, patchOf, patches: patchesOf(labelled), rooms: roomsOf(prepared, labelled) }
}

function patchesOf({ surface, patchOf, patchLabels, patchOfSeed }: LabelledSurface): Patch[] {
  const members = patchLabels.map((): number[] => [])
  patchOf.forEach((patch, triangle) => members[patch].push(triangle))
  const patches = members.map((triangles, patch): Patch => ({
    label: patchLabels[patch],
    at: centreOf(surface, triangles[largestAmong(surface, triangles)]),
    seeds: [],
    bounds: boundsAround(surface, triangles),
    border: [],
  }))
  patchOfSeed.forEach((patch, seed) => patches[patch]?.seeds.push(seed))
  edgeRings(surface).forEach((other, side) => {
    const patch = patchOf[triangleOfSide(side)]
    if (other === side || patch !== patchOf[triangleOfSide(other)])
      patches[patch].border.push(surface.triangles[side], surface.triangles[nextSide(side)])
  })
  return patches
}

function roomsOf(prepared: PreparedSurface, { surface, bodyIn, roomOfSeed }: LabelledSurface): Room[] {
  const walls = new Map<number, number[]>()
  for (let face = 0; face < (2 * prepared.triangles.length) / 3; face++) {
    const room = prepared.rooms.roomOfFace(face)
    if (room !== OUTSIDE) (walls.get(room) ?? walls.set(room, []).get(room)!).push(face)
  }
  const rooms = Array.from(walls, ([room, faces]): Room => {
    const triangles = faces.map((face) => face >> 1)
    return {
      room,
      isHole: bodyIn(room) === VOID,
      label: surface.bodies[bodyIn(room)]?.label ?? 0,
      at: placeBefore(prepared, faces[largestAmong(prepared, triangles)]),
      seeds: [...roomOfSeed.keys()].filter((seed) => roomOfSeed[seed] === room),
      bounds: boundsAround(prepared, triangles),
    }
  })
  return rooms.sort((a, b) => Number(a.isHole) - Number(b.isHole) || bodyIn(a.room) - bodyIn(b.room))
}

/** Its index in the list. */
function largestAmong(surface: Triangles, triangles: number[]): number {
  const areas = triangles.map((triangle) => areaOf(surface, triangle))
  return areas.reduce((largest, area, i) => (area > areas[largest] ? i : largest), 0)
}

function boundsAround({ points, triangles }: Triangles, members: number[]): Bounds {
  const corners = new Float64Array(9 * members.length)
  for (let i = 0; i < corners.length; i++) {
    const corner = Math.floor(i / 3)
    corners[i] = points[3 * triangles[3 * members[Math.floor(corner / 3)] + (corner % 3)] + (i % 3)]
  }
  return boundsOf(corners, 3)
}

/** Steps off a face into its room, by less and less until that step and one twice as long both land in it. */
function placeBefore(prepared: PreparedSurface, face: number): Vec3 {
  const { points, triangles, rooms } = prepared
  const [a, b, c] = triangles.subarray(3 * (face >> 1))
  const normal = normalOf(points, a, b, c)
  const centre = centreOf(prepared, face >> 1)
  const placeAt = (step: number): Vec3 => centre.map((coordinate, axis) => coordinate + step * normal[axis]) as Vec3
  const landsInRoom = (step: number): boolean => rooms.roomAt(placeAt(step)) === rooms.roomOfFace(face)
  let step = (face & 1 ? 1 : -1) / Math.sqrt(lengthOf(normal))
  while (step !== 0 && !(landsInRoom(step) && landsInRoom(2 * step))) step /= 2
  return placeAt(step)
}
