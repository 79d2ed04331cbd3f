import { Box, Diamond } from '@lucide/vue'
import { computed } from 'vue'
import { useSpaceDisplay } from '../space/display'
import { useOrbit } from '../space/orbit'
import { frontFaceAt } from '../space/picking'
import { placeOf } from '../space/projection'
import { viewDrag } from '../space/tools'
import { useDocument } from '../stores/document'
import { useStatus } from '../stores/status'
import type { PlaneTool, Pointer } from '../tools/planeTool'
import type { Painter } from '../viewport/painter'
import { useOutline } from './outline'
import { useParts } from './parts'

function groupAt(pointer: Pointer | undefined): number {
  const front = pointer && frontFaceAt(useOrbit().projection, useSpaceDisplay().corners, pointer.at)
  return (front && useParts().groupOfFace[front.face]) || 0
}

function hover(pointer: Pointer | undefined): void {
  const { kind, names, labelOf } = useParts()
  const label = labelOf(groupAt(pointer))
  useStatus().cursor = label ? [`${kind.one} ${label}`, names.get(label)].filter(Boolean).join(': ') : ''
}

/** The ends of the edges around the selected patches. */
const selectedRims = computed((): number[] => {
  const { outline } = useOutline()
  const { selected, kind } = useParts()
  if (!outline || selected.size === 0 || kind.of !== 'facet') return []
  const edges = new Map<string, number[]>()
  outline.patchOf.forEach((patch, triangle) => {
    for (let side = 0; side < 3 && selected.has(patch); side++) {
      const ends = [side, (side + 1) % 3]
        .map((corner) => outline.triangles[3 * triangle + corner])
        .sort((a, b) => a - b)
      if (!edges.delete(ends.join())) edges.set(ends.join(), ends)
    }
  })
  return [...edges.values()].flat().flatMap((point) => placeOf(useDocument().sketch.points, point))
})

/** Through all that is in front, so that a patch at the back or inside can be found. */
function paintRims(painter: Painter): void {
  painter.lines(useOrbit().projection.flatAll(selectedRims.value), {
    stroke: painter.palette.selection,
    width: 1.6,
    dash: [5, 4],
  })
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
  paint: paintRims,
})

export const patchTool: PlaneTool = { ...partTool('patch'), id: 'patches', label: 'Patches', icon: Diamond, key: 'V' }
export const bodyTool: PlaneTool = { ...partTool('body'), id: 'bodies', label: 'Bodies', icon: Box, key: 'B' }
