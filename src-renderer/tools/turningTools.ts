// Rotating and scaling the selection by hand, about its middle or a place that a click chooses.
import { RotateCcw, Scaling } from '@lucide/vue'
import { shallowRef } from 'vue'
import type { Vec2 } from '../../src-worker/geometry/vector'
import { middleOf } from '../editing/arrangements'
import { boundsOfItems } from '../editing/items'
import { difference, distance } from '../editing/planeGeometry'
import { rotation, scaling, transformEdits, type Transform } from '../editing/transform'
import { useDocument } from '../stores/document'
import { usePreferences } from '../stores/preferences'
import { useSelection } from '../stores/selection'
import type { Painter } from '../viewport/painter'
import { roundTo } from '../viewport/view'
import type { Tool } from '../workspace'
import type { Drag, PlaneTool, Pointer } from './planeTool'
import { selectingBox, selectTool } from './selectTools'
import { snap } from './snapping'

interface Turning extends Pick<Tool, 'id' | 'label' | 'icon' | 'key'> {
  /** What the one number is that says how much. */
  noun: string
  unchanged: number
  accepts(amount: number): boolean
  amountOf(pivot: Vec2, from: Vec2, to: Vec2, snaps: boolean): number
  transformOf(pivot: Vec2, amount: number): Transform
  format(amount: number): string
}

const paintPivot = (painter: Painter, pivot: Vec2): void =>
  painter.cross(pivot, 6, { stroke: painter.palette.accent, width: 2 })

function turningDrag(kind: Turning, pivot: Vec2, start: Pointer): Drag {
  const doc = useDocument()
  const before = { ...doc.sketch, points: [...doc.sketch.points], segments: [...doc.sketch.segments] }
  const now = shallowRef({ at: start.at, amount: kind.unchanged })
  return {
    move({ at, ctrl }) {
      const amount = kind.amountOf(pivot, start.at, at, usePreferences().snapping !== ctrl)
      if (!kind.accepts(amount)) return
      if (amount !== now.value.amount)
        doc.preview(transformEdits(before, useSelection(), kind.transformOf(pivot, amount)))
      now.value = { at, amount }
    },
    end: () => (now.value.amount === kind.unchanged ? doc.rollBack() : doc.commit(kind.label)),
    cancel: () => doc.rollBack(),
    paint(painter) {
      const { at, amount } = now.value
      painter.polyline([...start.at, ...pivot, ...at], { stroke: painter.palette.accent, dash: [4, 4] })
      paintPivot(painter, pivot)
      painter.text(at, kind.format(amount), painter.palette.accent, [14, 20])
    },
  }
}

function turningTool(kind: Turning): PlaneTool {
  const chosen = shallowRef<Vec2>()
  const hasItems = (): boolean => useSelection().hasItems
  const pivot = (): Vec2 => chosen.value ?? (middleOf(boundsOfItems(useDocument().sketch, useSelection())) as Vec2)

  function accept(numbers: number[]): boolean {
    const doc = useDocument()
    if (!hasItems() || numbers.length > 2 || (numbers.length === 1 && !kind.accepts(numbers[0]))) return false
    if (numbers.length === 2) chosen.value = numbers as Vec2
    else doc.edit(kind.label, transformEdits(doc.sketch, useSelection(), kind.transformOf(pivot(), numbers[0])))
    return true
  }

  return {
    id: kind.id,
    label: kind.label,
    icon: kind.icon,
    key: kind.key,
    hint: () =>
      hasItems()
        ? `Drag to ${kind.id} the selection, or type ${kind.noun}. A click moves the pivot; Esc leaves the tool.`
        : `Click or draw a box around what to ${kind.id}. Esc leaves the tool.`,
    click: (pointer) => (hasItems() ? void (chosen.value = snap(pointer).at) : selectTool.click!(pointer)),
    grab: (start) => (hasItems() ? turningDrag(kind, pivot(), start) : selectingBox(start)),
    cancel() {
      chosen.value = undefined
      return false
    },
    paint: (painter) => hasItems() && paintPivot(painter, pivot()),
    entry: { placeholder: () => `${kind.noun}${hasItems() ? ', or the pivot x, y' : ', after selecting'}`, accept },
  }
}

export const rotateTool = turningTool({
  id: 'rotate',
  label: 'Rotate',
  icon: RotateCcw,
  key: 'U',
  noun: 'an angle',
  unchanged: 0,
  accepts: Number.isFinite,
  amountOf(pivot, from, to, snaps) {
    const [[ux, uy], [vx, vy]] = [difference(from, pivot), difference(to, pivot)]
    return roundTo((Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy) * 180) / Math.PI, snaps ? 5 : 0.1)
  },
  transformOf: rotation,
  format: (degrees) => `${degrees}°`,
})

export const scaleTool = turningTool({
  id: 'scale',
  label: 'Scale',
  icon: Scaling,
  key: 'Z',
  noun: 'a factor',
  unchanged: 1,
  accepts: (factor) => factor > 0 && factor < Infinity,
  amountOf: (pivot, from, to, snaps) => roundTo(distance(pivot, to) / distance(pivot, from), snaps ? 0.05 : 0.001),
  transformOf: (pivot, factor) => scaling(pivot, [factor, factor]),
  format: (factor) => `× ${factor}`,
})
