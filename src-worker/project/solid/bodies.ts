import { MeshError, problemAtPlaces, type Problem } from '../../geometry/problem'
import { openSurface } from '../../volume/surface/faults'
import type { PreparedSurface } from '../../volume/surface/prepareSurface'
import { OUTSIDE } from '../../volume/surface/rooms'
import { VOID, type Body } from '../../volume/surface/surface'
import { triangleOfSide } from '../../volume/surface/triangles'
import type { BodySeed, Sketch } from '../sketch/sketch'
import { numbered } from './numbering'

export interface Bodies {
  bodies: Body[]
  /** The body that fills a room, or `VOID`. */
  bodyIn(room: number): number
  /** For each of the sketch's seeds, the room that holds it. */
  roomOfSeed: number[]
  warnings: Problem[]
}

type BodyParts = Pick<Sketch, 'domain' | 'bodySeeds' | 'settings'>

/** Decides which rooms are solid, by the sketch's rule and its seeds, and numbers them in the order of the triangles. */
export function findBodies(prepared: PreparedSurface, { domain, bodySeeds = [], settings }: BodyParts): Bodies {
  const { rooms } = prepared
  const nested = domain === 'nesting' ? rooms.nestedSolids() : undefined
  const roomOfSeed = bodySeeds.map(({ at }) => rooms.roomAt(at))
  const seedIn = new Map<number, BodySeed>()
  roomOfSeed.forEach((room, seed) => seedIn.set(room, { ...seedIn.get(room), ...bodySeeds[seed] }))
  const isSolid = (room: number): boolean =>
    room !== OUTSIDE && !(seedIn.get(room)?.hole ?? nested?.has(room) === false)
  const solids = [...rooms.doors().keys()].filter(isSolid)
  const bodyOfRoom = new Map(solids.map((room, body) => [room, body]))
  const bodyIn = (room: number): number => bodyOfRoom.get(room) ?? VOID
  const leaks = prepared.rims.filter((side) => !isSolid(rooms.roomOfFace(2 * triangleOfSide(side))))
  if (leaks.length > 0) throw openSurface(prepared, leaks)
  if (solids.length === 0) {
    throw new MeshError('nothingEnclosed', 'All that the surface encloses is marked as a hole.', {
      at: bodySeeds.map(({ at }) => at),
    })
  }
  const seeds = solids.map((room) => seedIn.get(room))
  const chosen = seeds.map((seed) => seed?.label)
  const bodies = numbered(chosen, bodySeeds).map((label, body) => ({
    label,
    size: seeds[body]?.size,
    maxVolume: settings.regionAreas ? seeds[body]?.maxVolume : undefined,
  }))
  const astray = bodySeeds
    .filter(({ hole }, seed) => (hole ? roomOfSeed[seed] === OUTSIDE : !isSolid(roomOfSeed[seed])))
    .map(({ at }) => at)
  const words = ['seed lies in no body and has no effect', 'seeds lie in no body and have no effect'] as const
  return {
    bodies,
    bodyIn,
    roomOfSeed,
    warnings: astray.length > 0 ? [problemAtPlaces('seedOutside', ...words, astray)] : [],
  }
}
