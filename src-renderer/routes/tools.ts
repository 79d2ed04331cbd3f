import { MapPinPlus, Route } from '@lucide/vue'
import type { Vec2 } from '../../src-worker/geometry/vector'
import { useDocument } from '../stores/document'
import { useTools } from '../stores/tools'
import type { PlaneTool, Pointer } from '../tools/planeTool'
import type { Painter } from '../viewport/painter'
import type { ToolEntry } from '../workspace'
import { changeRouting, handleDrag, pickHandle, placedHandles, placeFor, routingEdits, routingNow } from './routing'

function placeEnd(at: Vec2, isStart = false): void {
  if (isStart || !routingNow().start) changeRouting('Place Start', { start: at })
  else changeRouting('Place Goal', { goal: at })
}

const addStop = (at: Vec2): void => changeRouting('Add Stop', { stops: [...routingNow().stops, at] })

const typedPlace = (place: (at: Vec2) => void): ToolEntry => ({
  placeholder: () => 'x, y',
  accept(numbers, relative) {
    if (numbers.length !== 2 || relative) return false
    place([numbers[0], numbers[1]])
    return true
  },
})

/** Shows where a click would put the robot, and so whether it fits. */
function paintFootprint(painter: Painter, pointer: Pointer | undefined): void {
  if (!pointer || pickHandle(pointer) !== undefined) return
  const { accent } = painter.palette
  const at = placeFor(pointer)
  painter.circle(at, routingNow().radius, { stroke: accent, dash: [3, 4] })
  painter.dot(at, 3.5, { fill: accent })
}

export const routeTool: PlaneTool = {
  id: 'route',
  label: 'Route',
  icon: Route,
  key: 'S',
  grabsHandles: true,
  hint: () =>
    routingNow().start
      ? 'Click to place the goal, Shift-click the start, or drag either. Esc leaves the tool.'
      : 'Click to place the start, or drag from the start to the goal. Esc leaves the tool.',
  click: (pointer) => placeEnd(placeFor(pointer), pointer.shift),
  grab(start) {
    useDocument().preview(routingEdits({ start: placeFor(start) }))
    return handleDrag('goal', 'Place Route')
  },
  paint: paintFootprint,
  entry: typedPlace(placeEnd),
}

export const stopTool: PlaneTool = {
  id: 'stop',
  label: 'Tour Stop',
  icon: MapPinPlus,
  key: 'T',
  grabsHandles: true,
  hint: () => 'Click to add a stop. Drag one to move it, or click it to remove it. Esc leaves the tool.',
  click(pointer) {
    const handle = pickHandle(pointer)
    if (typeof handle === 'number') changeRouting('Remove Stop', { stops: routingNow().stops.toSpliced(handle, 1) })
    else addStop(placeFor(pointer))
  },
  paint: paintFootprint,
  entry: typedPlace(addStop),
}

/** Whether routes are what the user is at, so that their section of the inspector comes first. */
export const isRouting = (): boolean =>
  [routeTool, stopTool].some((tool) => tool === useTools().active) || placedHandles().length > 0
