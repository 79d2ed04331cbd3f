import { MousePointer2, Move as MoveIcon } from '@lucide/vue'
import { Move } from '../editing/moving'
import { useDisplay } from '../plane/display'
import { useDocument } from '../stores/document'
import { useSelection } from '../stores/selection'
import type { Painter } from '../viewport/painter'
import { paintItems } from '../viewport/paintSketch'
import { boxDrag, moveDrag } from './drags'
import { itemsOf, pick } from './picking'
import type { Drag, PlaneTool, Pointer } from './planeTool'
import { withTypedClicks } from './typedClicks'

function click(pointer: Pointer): void {
  const selection = useSelection()
  const picked = pick(useDocument().sketch, pointer)
  useDisplay().unmark()
  if (picked && pointer.shift) selection.toggle(picked.kind, picked.id)
  else if (picked) selection.select(itemsOf(picked))
  else if (!pointer.shift) selection.selectRegion(pointer.at)
}

/** Drags what is under the pointer, and the rest of the selection if it is part of that. */
function grabItem(start: Pointer): Drag | undefined {
  const selection = useSelection()
  const picked = pick(useDocument().sketch, start)
  if (!picked) return undefined
  if (!selection[picked.kind].has(picked.id)) selection.select(itemsOf(picked))
  return moveDrag(start, picked.kind === 'points' ? picked.id : undefined)
}

function paint(painter: Painter, pointer: Pointer | undefined): void {
  const { sketch } = useDocument()
  const picked = pointer && pick(sketch, pointer)
  if (picked && !useSelection()[picked.kind].has(picked.id))
    paintItems(painter, sketch, itemsOf(picked), painter.palette.accent)
}

export const selectingBox = (start: Pointer): Drag =>
  boxDrag(start, 'accent', start.shift ? useSelection().add : useSelection().select)

const pointerSelectTool: PlaneTool = {
  id: 'select',
  label: 'Select',
  icon: MousePointer2,
  key: 'V',
  cursor: 'default',
  grabsHandles: true,
  hint: () => 'Click a point, segment or region; Shift adds. Drag to move it, or to draw a box. Space-drag pans.',
  click,
  grab: (start) => grabItem(start) ?? selectingBox(start),
  cancel() {
    const display = useDisplay()
    const hadMarks = display.isMarked !== undefined
    display.unmark()
    return hadMarks
  },
  paint,
}

export const selectTool = withTypedClicks(pointerSelectTool, selectingBox)

export const moveTool: PlaneTool = {
  id: 'move',
  label: 'Move',
  icon: MoveIcon,
  key: 'M',
  cursor: 'move',
  grabsHandles: true,
  hint: () =>
    useSelection().hasItems
      ? 'Drag anywhere to move the selection, or type how far. Shift locks an axis; Esc cancels.'
      : 'Drag a point or a segment. Shift locks an axis; Esc leaves the tool.',
  click,
  grab: (start) => grabItem(start) ?? (useSelection().hasItems ? moveDrag(start) : selectingBox(start)),
  paint,
  entry: {
    placeholder: () => (useSelection().hasItems ? 'dx, dy' : 'dx, dy, after selecting'),
    accept(numbers) {
      const doc = useDocument()
      if (numbers.length !== 2 || !useSelection().hasItems) return false
      doc.edit('Move', new Move(doc.sketch, useSelection()).edits([numbers[0], numbers[1]]))
      return true
    },
  },
}
