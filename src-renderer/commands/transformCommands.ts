import { CircleDotDashed, FlipHorizontal2, Grid2x2Plus, Move, RotateCcw, Scaling } from '@lucide/vue'
import TransformDialog from '../dialogs/TransformDialog.vue'
import { ARRANGEMENTS, type Arrangement } from '../editing/arrangements'
import { gridStep } from '../editing/showing'
import { transformEdits, translation } from '../editing/transform'
import { useCamera } from '../plane/camera'
import { useDialogs } from '../stores/dialogs'
import { useDocument } from '../stores/document'
import { useSelection, type SketchItems } from '../stores/selection'
import type { Command } from './command'
import { hasEditableSelection } from './selectionCommands'

const PAN_PX = 60
const LONG_STRIDE = 10

/** The dialog previews on the sketch itself, and answers with what is then to be selected. */
async function arrange(kind: Arrangement['kind']): Promise<void> {
  const doc = useDocument()
  const result = await useDialogs().ask<SketchItems>(TransformDialog, { kind })
  if (!result) return doc.rollBack()
  doc.commit(ARRANGEMENTS[kind])
  useSelection().select(result)
}

const DIALOGS = [
  ['move', Move, 'Shift+M'],
  ['rotate', RotateCcw, 'Shift+R'],
  ['scale', Scaling, 'Shift+E'],
  ['mirror', FlipHorizontal2, 'Shift+F'],
  ['rows', Grid2x2Plus, 'Shift+A'],
  ['circle', CircleDotDashed, 'Shift+P'],
] as const

/** These are named apart from the tools that do the same by hand. */
const HAVE_TOOLS = ['move', 'rotate', 'scale']

export const transformCommands = DIALOGS.map(([kind, icon, key]): Command => ({
  id: `transform.${kind}`,
  label: `${ARRANGEMENTS[kind]}${HAVE_TOOLS.includes(kind) ? ' By' : ''}…`,
  menu: ['Edit', 'transform'],
  icon,
  keys: [key],
  enabled: hasEditableSelection,
  run: () => arrange(kind),
}))

const DIRECTIONS = Object.entries({
  ArrowLeft: [-1, 0, 0],
  ArrowRight: [1, 0, 0],
  ArrowDown: [0, -1, 0],
  ArrowUp: [0, 1, 0],
  PageDown: [0, 0, -1],
  PageUp: [0, 0, 1],
})

const pan = ([right, up]: number[], stride = 1): void =>
  useCamera().pan([-right * stride * PAN_PX, up * stride * PAN_PX])

function nudge(direction: number[], stride: number): void {
  if (!hasEditableSelection()) return pan(direction, Math.sqrt(stride))
  const doc = useDocument()
  const shift = direction.slice(0, doc.sketch.dimension).map((sign) => sign * stride * gridStep())
  if (shift.some(Boolean)) doc.edit('Move', transformEdits(doc.sketch, useSelection(), translation(shift)))
}

export const arrowCommands = DIRECTIONS.flatMap(([key, direction]): Command[] => [
  { id: `nudge.${key}`, label: 'Nudge', keys: [key], run: () => nudge(direction, 1) },
  { id: `stride.${key}`, label: 'Nudge Far', keys: [`Shift+${key}`], run: () => nudge(direction, LONG_STRIDE) },
  { id: `pan.${key}`, label: 'Pan', keys: [`Alt+${key}`], run: () => pan(direction) },
])
