import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { boundsOf, diagonalOf, type Bounds, type Vec3 } from '../../src-worker/geometry/vector'
import { SURROUNDINGS, useCamera } from '../plane/camera'
import { useDocument } from '../stores/document'
import { useReplay } from '../stores/replay'
import { fittedTo } from '../viewport/view'
import { byAxis, Projection, type Direction } from './projection'
import { useSpaceMesh } from './spaceMesh'

export const CORNER_VIEW: Direction = { yaw: 35, pitch: 25 }

/** A lone place is shown this many times closer than the whole. */
const CLOSE_UP = 6
/** The least share of the view that places at fault are given. */
const LEAST_ZOOM = 0.2
const BLANK_ROOM: Bounds = { min: [0, 0, 0], max: [10, 10, 10] }

export const middleOf = ({ min, max }: Bounds): Vec3 => byAxis((axis) => min[axis] / 2 + max[axis] / 2)

function farthestFrom([x, y, z]: Vec3, places: ArrayLike<number>): number {
  let farthest = 0
  for (let i = 0; i < places.length; i += 3) {
    farthest = Math.max(farthest, Math.hypot(places[i] - x, places[i + 1] - y, places[i + 2] - z) || 0)
  }
  return farthest
}

/** From where space is seen. Panning and zooming are the plane camera's. */
export const useOrbit = defineStore('orbit', () => {
  const doc = useDocument()
  const replay = useReplay()
  const camera = useCamera()
  const direction = shallowRef(CORNER_VIEW)
  const pivot = shallowRef<Vec3>([0, 0, 0])
  const projection = computed(() => new Projection(direction.value, pivot.value))

  /** A plane project shows space for its sweep, or for a lifting, whose last point is too far above to be kept in view. */
  function points(): ArrayLike<number> {
    if (doc.sketch.dimension === 3) return doc.sketch.points
    return replay.replay?.points.subarray(0, -3) ?? useSpaceMesh().view?.points ?? []
  }

  /** Around all that is on show, and never a mere point. */
  const bounds = computed(() => {
    const around = boundsOf(points(), 3)
    if (diagonalOf(around) > 0) return around
    const shifted = (by: number): number[] => around.min.map((coordinate) => coordinate + by)
    return around.min[0] === around.max[0] ? { min: shifted(-5), max: shifted(5) } : BLANK_ROOM
  })

  /** Fits the sphere around flat coordinates, so that nothing leaves the view as it turns. */
  function fit(part?: ArrayLike<number>, zoom = 1): void {
    const places = part ?? points()
    const box = boundsOf(places, 3)
    const isEmpty = box.min[0] > box.max[0]
    pivot.value = middleOf(isEmpty ? bounds.value : box)
    const radius = farthestFrom(pivot.value, places) / zoom || diagonalOf(bounds.value) / (part ? 2 * CLOSE_UP : 2)
    camera.view = fittedTo(camera.view, { min: [-radius, -radius], max: [radius, radius] })
  }

  /** Something small comes with more of its surroundings, or nothing would tell where on the whole it is. */
  function showPlaces(places: number[][]): void {
    const flat = places.flatMap(([x, y, z = 0]) => [x, y, z])
    const share = diagonalOf(boundsOf(flat, 3)) / diagonalOf(bounds.value)
    fit(flat, Math.min(Math.max((share * CLOSE_UP) / 2, LEAST_ZOOM), SURROUNDINGS))
  }

  /** The picture stays still. */
  function setPivot(place: Vec3): void {
    const [right, up] = projection.value.flat(place)
    const { centre } = camera.view
    pivot.value = place
    camera.view = { ...camera.view, centre: [centre[0] - right, centre[1] - up] }
  }

  return { direction, pivot, projection, bounds, fit, showPlaces, setPivot }
})
