import { useCamera } from '../plane/camera'
import { useDocument } from '../stores/document'
import type { SketchItems } from '../stores/selection'
import { contains, fittedTo, gridOf, visibleBounds } from '../viewport/view'
import { boundsOfItems } from './items'

const MARGIN_PX = 60

/** One step of the grid that is on show. */
export const gridStep = (): number => gridOf(useCamera().view).step

/** Brings items of a plane sketch into view, with the least change of the view that will do. */
export function reveal(items: SketchItems): void {
  const [{ sketch }, camera] = [useDocument(), useCamera()]
  const { min, max } = boundsOfItems(sketch, items)
  if (sketch.dimension !== 2 || min[0] > max[0]) return
  if ([min, max].every(([x, y]) => contains(visibleBounds(camera.view), x, y))) return
  const view = { ...camera.view, scale: Math.min(fittedTo(camera.view, { min, max }).scale, camera.view.scale) }
  const room = visibleBounds(view, -MARGIN_PX)
  const shiftAlong = (axis: number): number =>
    Math.min(min[axis] - room.min[axis], Math.max(max[axis] - room.max[axis], 0))
  camera.view = { ...view, centre: [view.centre[0] + shiftAlong(0), view.centre[1] + shiftAlong(1)] }
}

/** Shows copies together with their original. */
export function revealCopies(original: SketchItems, copies: SketchItems): void {
  const doc = useDocument()
  if (doc.sketch.dimension === 3) doc.additions++
  else reveal({ points: [...original.points, ...copies.points], segments: [...original.segments, ...copies.segments] })
}
