import { Box, Diamond } from '@lucide/vue'
import { ref } from 'vue'
import { useSpaceDisplay } from '../space/display'
import { useOrbit } from '../space/orbit'
import { frontFaceAt } from '../space/picking'
import { viewDrag } from '../space/tools'
import { useDocument } from '../stores/document'
import { useStatus } from '../stores/status'
import type { PlaneTool, Pointer } from '../tools/planeTool'
import type { Painter } from '../viewport/painter'
import { paintPart } from './look'
import { useParts } from './parts'

function groupAt(pointer: Pointer | undefined): number {
  const front = pointer && frontFaceAt(useOrbit().projection, useSpaceDisplay().corners, pointer.at)
  return (front && useParts().groupOfFace[front.face]) || 0
}

const hoveredGroup = ref(0)

function hover(pointer: Pointer | undefined): void {
  const { kind, names, labelOf } = useParts()
  const label = labelOf((hoveredGroup.value = groupAt(pointer)))
  useStatus().cursor = label ? [`${kind.one} ${label}`, names.get(label)?.name].filter(Boolean).join(': ') : ''
}

/** Shows what a click would take. */
function paintHovered(painter: Painter, pointer: Pointer | undefined): void {
  const { all, chosen } = useParts()
  const part = pointer && all[hoveredGroup.value - 1]
  if (part && !chosen.includes(part)) paintPart(painter, part, { stroke: painter.palette.accent, width: 1.6 })
}

const partTool = (noun: string): Omit<PlaneTool, 'id' | 'label' | 'icon' | 'key'> => ({
  cursor: 'default',
  hint() {
    const moves = 'Drag to turn, right-drag to pan, double-click to set the pivot.'
    if (!useDocument().sketch.surface) return `${moves} Shift+B returns to the drawing, where the labels are set.`
    return useParts().all.length > 0 ? `Click a ${noun} to name it; Shift adds. ${moves}` : moves
  },
  click(pointer) {
    const parts = useParts()
    const part = groupAt(pointer) - 1
    parts.select(parts.all[part] && part, pointer.shift)
  },
  grab: viewDrag,
  cancel: () => useSpaceDisplay().unmark() || useParts().clear(),
  hover,
  paint: paintHovered,
})

export const patchTool: PlaneTool = { ...partTool('patch'), id: 'patches', label: 'Patches', icon: Diamond, key: 'V' }
export const bodyTool: PlaneTool = { ...partTool('body'), id: 'bodies', label: 'Bodies', icon: Box, key: 'B' }
