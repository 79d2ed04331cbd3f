import { Eraser, SquareSquare } from '@lucide/vue'
import type { Seed } from '../../src-worker/project/sketch/sketch'
import { remove } from '../commands/editCommands'
import { distance } from '../editing/planeGeometry'
import { withLooseEnds } from '../editing/removal'
import { seedRemovalEdit, seedsWith } from '../editing/seeds'
import { liveEngine } from '../engine'
import { useRegions } from '../plane/regions'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import type { SketchItems } from '../stores/selection'
import { paintItems } from '../viewport/paintSketch'
import { boxDrag } from './drags'
import { itemsOf, pick, PICK_RADIUS_PX } from './picking'
import type { PlaneTool, Pointer } from './planeTool'

export const holeTool: PlaneTool = {
  id: 'hole',
  label: 'Make Hole',
  icon: SquareSquare,
  key: 'H',
  hint: () =>
    `Click a region to ${useRegions().hovered?.solid === false ? 'fill it' : 'make it a hole'}. Esc leaves the tool.`,
  async click({ at }) {
    const doc = useDocument()
    const { meshRevision } = doc
    const region = await liveEngine().regionAt(at)
    if (doc.meshRevision !== meshRevision) return
    if (!region) return useProblems().announce('There is no region here. Click inside a closed outline.', 'warning')
    const seeds = seedsWith(doc.sketch, region, at, { hole: region.solid })
    doc.edit(region.solid ? 'Make Hole' : 'Fill Hole', [{ kind: 'parts', parts: { seeds } }])
  },
  hover: (pointer) => void (useRegions().hoveredAt = pointer?.at),
  cancel() {
    useRegions().hoveredAt = undefined
    return false
  },
}

function doomedBy(pointer: Pointer): SketchItems {
  const { sketch } = useDocument()
  const items = itemsOf(pick(sketch, pointer))
  return pointer.shift ? withLooseEnds(sketch, items) : items
}

function doomedSeed(pointer: Pointer): Seed | undefined {
  const { sketch } = useDocument()
  const seed = sketch.seeds.find(({ at }) => distance(at, pointer.at) <= PICK_RADIUS_PX * pointer.pixel)
  return seed && !pick(sketch, pointer) ? seed : undefined
}

export const deleteTool: PlaneTool = {
  id: 'delete',
  label: 'Delete',
  icon: Eraser,
  key: 'D',
  hint: () =>
    'Click a point, segment or seed, or drag a box. Shift-click takes a segment with its ends. Esc leaves the tool.',
  click(pointer) {
    const doc = useDocument()
    const seed = doomedSeed(pointer)
    if (seed) doc.edit('Delete', [seedRemovalEdit(doc.sketch, new Set([seed]))])
    else remove(doomedBy(pointer))
  },
  grab: (start) => boxDrag(start, 'danger', remove),
  paint(painter, pointer) {
    const seed = pointer && doomedSeed(pointer)
    if (seed) painter.dot(seed.at, 7, { stroke: painter.palette.danger, width: 2 })
    else if (pointer) paintItems(painter, useDocument().sketch, doomedBy(pointer), painter.palette.danger)
  },
}
