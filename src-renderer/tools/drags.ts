import { shallowRef } from 'vue'
import { boundsOf, type Vec2 } from '../../src-worker/geometry/vector'
import { Figure } from '../editing/figure'
import { Move } from '../editing/moving'
import { difference, rectangleCorners, samePlace } from '../editing/planeGeometry'
import { weldEdits } from '../editing/removal'
import { useDocument } from '../stores/document'
import { useSelection, type SketchItems } from '../stores/selection'
import { roundTo } from '../viewport/view'
import { itemsWithin } from './picking'
import type { Drag, Pointer } from './planeTool'
import { paintSnap, snap, stepOf, type Snap } from './snapping'

/** Draws a box, and hands over what is inside it. */
export function boxDrag(start: Pointer, colour: 'accent' | 'danger', take: (items: SketchItems) => void): Drag {
  const corner = shallowRef(start.at)
  return {
    move: ({ at }) => void (corner.value = at),
    end: ({ at }) => take(itemsWithin(useDocument().sketch, boundsOf([...start.at, ...at], 2))),
    cancel() {},
    paint(painter) {
      const corners = rectangleCorners(start.at, corner.value)
      painter.polygon(corners, { fill: painter.palette[colour], opacity: 0.1 })
      painter.polygon(corners, { stroke: painter.palette[colour] })
    },
  }
}

/** Moves the selection. Held by one of its points, that point snaps; held elsewhere, the distance does. */
export function moveDrag(start: Pointer, heldPoint?: number): Drag {
  const doc = useDocument()
  const move = new Move(doc.sketch, useSelection())
  const origin = heldPoint === undefined ? undefined : move.origins.get(heldPoint)
  const target = shallowRef<Snap>()
  let offset: Vec2 = [0, 0]

  return {
    move(pointer) {
      target.value = origin && snap(pointer, { from: origin, moving: move.origins })
      const next = origin ? difference(target.value!.at, origin) : steppedOffset(start, pointer)
      if (samePlace(next, offset)) return
      offset = next
      doc.preview(move.edits(offset, target.value && { id: heldPoint!, at: target.value.at }))
    },
    end() {
      if (samePlace(offset, [0, 0])) doc.rollBack()
      else if (target.value && move.origins.size === 1) drop(heldPoint!, target.value)
      else doc.commit('Move')
    },
    cancel: () => doc.rollBack(),
    paint: (painter) => target.value && paintSnap(painter, target.value),
  }
}

function steppedOffset(start: Pointer, pointer: Pointer): Vec2 {
  const [x, y] = difference(pointer.at, start.at).map((length) => roundTo(length, stepOf(pointer)))
  if (!pointer.shift) return [x, y]
  return Math.abs(x) >= Math.abs(y) ? [x, 0] : [0, y]
}

/** A point let go on another becomes one with it, and one let go on a segment splits it. */
function drop(point: number, target: Snap): void {
  const doc = useDocument()
  if (target.point !== undefined) {
    doc.rollBack()
    doc.edit('Join Points', weldEdits(doc.sketch, point, target.point))
    return useSelection().select({ points: [target.point] })
  }
  const figure = new Figure(doc.sketch)
  figure.attach(point, target)
  doc.edit('Move', figure.edits())
}
