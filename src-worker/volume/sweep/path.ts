import { cellCount, nodesPerCell, type Mesh } from '../../geometry/mesh'
import { MeshError, problemAtPlaces } from '../../geometry/problem'
import { cosOf, sinOf } from '../../geometry/trig'
import { boundsOf, diagonalOf, type Vec2, type Vec3 } from '../../geometry/vector'

/** The way that a plane mesh travels through space. */
export interface Path {
  layers: number
  /** It ends where it began. */
  isClosed: boolean
  /** Whether it leaves the plane toward +z. */
  rises: boolean
  /** Whether a point at this x stays where it is. */
  holds(x: number): boolean
  /** Where a point of the plane is after so many layers, which need not be whole. */
  placeAt(x: number, y: number, level: number): Vec3
}

export const extrusion = (height: number, layers: number): Path => ({
  layers,
  isClosed: false,
  rises: height > 0,
  holds: () => false,
  placeAt: (x, y, level) => [x, y, level === layers ? height : (height * level) / layers + 0],
})

/** A point this near to the axis, as a share of the mesh's size, is on it but for rounding. */
const ON_AXIS = 1e-9

/** Exact at right angles, so that the ends of a quarter or a half turn are flat. */
function cosineAndSine(degrees: number): Vec2 {
  const radians = (degrees * Math.PI) / 180
  return degrees % 90 === 0
    ? [Math.round(cosOf(radians)), Math.round(sinOf(radians))]
    : [cosOf(radians), sinOf(radians)]
}

/** The x and y of every corner of every cell. */
export function cornerPlaces(plane: Mesh): Float64Array {
  const stride = nodesPerCell(plane)
  return new Float64Array(6 * cellCount(plane)).map(
    (_, i) => plane.points[2 * plane.cells[stride * Math.floor(i / 6) + ((i % 6) >> 1)] + (i & 1)],
  )
}

/** About the y axis, by the right-hand rule. Refuses a mesh that lies on both sides of it. */
export function revolution(plane: Mesh, degrees: number, layers: number): Path {
  const corners = cornerPlaces(plane)
  const { min, max } = boundsOf(corners, 2)
  const reach = ON_AXIS * diagonalOf({ min, max })
  const side = max[0] >= -min[0] ? 1 : -1
  if (min[0] < -reach && max[0] > reach) throw crossesAxis(corners, (x) => side * x < -reach)
  const holds = (x: number): boolean => Math.abs(x) <= reach
  return {
    layers,
    isClosed: Math.abs(degrees) === 360,
    rises: side * degrees < 0,
    holds,
    placeAt(x, y, level) {
      const [cosine, sine] = cosineAndSine(holds(x) ? 0 : (degrees * level) / layers)
      return [x * cosine + 0, y, 0 - x * sine]
    },
  }
}

function crossesAxis(corners: Float64Array, isBeyond: (x: number) => boolean): MeshError {
  const beyond = new Map<string, Vec2>()
  for (let i = 0; i < corners.length; i += 2) {
    if (isBeyond(corners[i])) beyond.set(`${corners[i]} ${corners[i + 1]}`, [corners[i], corners[i + 1]])
  }
  const { code, message, at } = problemAtPlaces('crossesAxis', 'vertex lies beyond it', 'vertices lie beyond it', [
    ...beyond.values(),
  ])
  return new MeshError(code, `To be revolved, the mesh must keep to one side of the y axis (x = 0), but ${message}`, {
    at,
  })
}
