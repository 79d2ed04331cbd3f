import { CircleDot, MousePointer2, Move, Orbit, Slash } from '@lucide/vue'
import { shallowRef } from 'vue'
import type { Vec3 } from '../../src-worker/geometry/vector'
import { hasPoint, pointSlots } from '../../src-worker/project/sketch/sketch'
import { distance } from '../editing/planeGeometry'
import { links } from '../editing/removal'
import { useDocument } from '../stores/document'
import { useSelection } from '../stores/selection'
import { useStatus } from '../stores/status'
import type { Painter } from '../viewport/painter'
import type { Drag, PlaneTool, Pointer } from '../tools/planeTool'
import { stepOf } from '../tools/snapping'
import { roundTo, tidy } from '../viewport/view'
import { useSpaceDisplay } from './display'
import { clipDrag, moveDrag, orbitDrag, selectedPlaces, selectingDrag, shiftEdits } from './drags'
import { useOrbit } from './orbit'
import { flatOf, handleOf, outlineOf, paintGridOn } from './paint'
import { pickPoint, pickSegment, pickSurface, showsDots } from './picking'
import { byAxis, placeOf, type Plane } from './projection'

const HANDLE_RADIUS_PX = 11
/** A plane that is seen at less than this sine cannot be pointed at. */
const GRAZING = 0.15

/** What a drag does that no tool has a use for: it moves the clip plane by its handle, or turns the view. */
export function viewDrag(start: Pointer): Drag {
  const { clip } = useSpaceDisplay()
  const isOnHandle = clip && distance(handleOf(clip), start.at) < HANDLE_RADIUS_PX * start.pixel
  return isOnHandle ? clipDrag(start) : orbitDrag(start)
}

const sketchPlace = (id: number): Vec3 => placeOf(useDocument().sketch.points, id)

function paintHover(painter: Painter, pointer: Pointer | undefined): void {
  const picked = pointer && pickPoint(pointer)
  if (picked) painter.dot(flatOf(sketchPlace(picked.id)), 7, { stroke: painter.palette.accent, width: 2 })
}

function hover(pointer: Pointer | undefined): void {
  const picked = pointer && pickPoint(pointer)
  useStatus().cursor = picked
    ? sketchPlace(picked.id)
        .map((coordinate) => Number(coordinate.toPrecision(8)))
        .join(', ')
    : ''
}

function select(pointer: Pointer): void {
  const selection = useSelection()
  const point = pickPoint(pointer)?.id
  const [kind, id] = point === undefined ? (['segments', pickSegment(pointer)] as const) : (['points', point] as const)
  if (!pointer.shift) selection.select(id === undefined ? {} : { [kind]: [id] })
  else if (id !== undefined) selection.toggle(kind, id)
}

/** With `any`, also a point that has no dot or lies behind faces. Otherwise such a point must be selected first. */
function grabPoint(start: Pointer, any: boolean): Drag | undefined {
  const selection = useSelection()
  const picked = pickPoint(start)
  if (!picked) return undefined
  if (!selection.points.has(picked.id)) {
    if (!any && !(picked.isSeen && showsDots())) return undefined
    selection.select({ points: [picked.id] })
  }
  return moveDrag(start, picked.id)
}

/** On the point under the pointer, or else on the face. */
export function pivotOn(pointer: Pointer): void {
  const picked = pickPoint(pointer)
  const place = picked ? sketchPlace(picked.id) : pickSurface(pointer)
  if (place) useOrbit().setPivot(place)
}

export const selectTool: PlaneTool = {
  id: 'select',
  label: 'Select',
  icon: MousePointer2,
  key: 'V',
  cursor: 'default',
  hint: () =>
    'Drag to turn, right-drag to pan. Click or drag a point; Shift adds, or draws a box. Double-click sets the pivot.',
  click: select,
  grab: (start) => grabPoint(start, false) ?? (start.shift ? selectingDrag(start) : viewDrag(start)),
  cancel: () => useSpaceDisplay().unmark(),
  hover,
  paint: paintHover,
}

export const moveTool: PlaneTool = {
  ...selectTool,
  id: 'move',
  label: 'Move',
  icon: Move,
  key: 'M',
  cursor: 'move',
  hint: () => 'Drag any point, or select and type how far. Shift locks an axis; Esc leaves the tool.',
  grab: (start) => grabPoint(start, true) ?? viewDrag(start),
  entry: {
    placeholder: () => (useSelection().hasItems ? 'dx, dy, dz' : 'dx, dy, dz, after selecting'),
    accept(numbers) {
      if (numbers.length !== 3 || !useSelection().hasItems) return false
      useDocument().edit('Move', shiftEdits(selectedPlaces(), numbers))
      return true
    },
  },
}

/** Where a click puts a point: on the clip plane, or else on the axis plane through the pivot that faces the eye. */
function workPlane(pointer: Pointer): Plane {
  const { clip } = useSpaceDisplay()
  const { projection, pivot } = useOrbit()
  if (clip && Math.abs(projection.rows[2][clip.axis]) > GRAZING) return clip
  return { axis: projection.facingAxis, level: roundTo(pivot[projection.facingAxis], stepOf(pointer)) }
}

function placeUnder(pointer: Pointer): Vec3 {
  const plane = workPlane(pointer)
  const place = useOrbit().projection.placeOn(plane, pointer.at)
  return byAxis((axis) => (axis === plane.axis ? plane.level : roundTo(place[axis], stepOf(pointer))))
}

/** Selects the point at a place, which is added unless there is one. */
function addPoint(at: number[]): void {
  const doc = useDocument()
  const { points } = doc.sketch
  let id = 0
  while (3 * id < points.length && at.some((coordinate, axis) => points[3 * id + axis] !== coordinate)) id++
  if (id === pointSlots(doc.sketch)) doc.edit('Add Point', [{ kind: 'point', id, at }])
  useSelection().select({ points: [id] })
}

export const pointTool: PlaneTool = {
  id: 'point',
  label: 'Point',
  icon: CircleDot,
  key: 'P',
  hint: () =>
    'Click to add a point on the marked plane, or type it. Turn the view or clip for another plane. Esc leaves.',
  click: (pointer) => addPoint(placeUnder(pointer)),
  grab: viewDrag,
  hover: (pointer) => void (useStatus().cursor = pointer ? placeUnder(pointer).join(', ') : ''),
  paint(painter, pointer) {
    if (!pointer) return
    const { accent } = painter.palette
    painter.polygon(outlineOf(workPlane(pointer)).map(flatOf), { fill: accent, opacity: 0.07 })
    paintGridOn(painter, workPlane(pointer), { stroke: accent, opacity: 0.25 })
    painter.dot(flatOf(placeUnder(pointer)), 3.5, { fill: accent })
  },
  entry: {
    placeholder: () => 'x, y, z or @dx, dy, dz',
    accept(numbers, relative) {
      const last = [...useSelection().points].at(-1)
      if (numbers.length !== 3 || (relative && last === undefined)) return false
      addPoint(relative ? sketchPlace(last!).map((coordinate, axis) => tidy(coordinate + numbers[axis])) : numbers)
      return true
    },
  },
}

const firstEnd = shallowRef<number>()

/** An undo can take the point away while the tool holds it. */
const heldEnd = (): number | undefined =>
  firstEnd.value !== undefined && hasPoint(useDocument().sketch, firstEnd.value) ? firstEnd.value : undefined

function addSegment(a: number, b: number): void {
  const doc = useDocument()
  const present = doc.sketch.segments.findIndex((segment) => links(segment, a, b))
  const id = present < 0 ? doc.sketch.segments.length : present
  if (present < 0) doc.edit('Add Segment', [{ kind: 'segment', id, segment: { a, b } }])
  useSelection().select({ segments: [id] })
}

export const segmentTool: PlaneTool = {
  id: 'segment',
  label: 'Segment',
  icon: Slash,
  key: 'L',
  hint: () =>
    heldEnd() === undefined
      ? 'Click the first of two points to join by flips. Drag to turn; Esc leaves the tool.'
      : 'Click the second point. Esc cancels.',
  click(pointer) {
    const [from, to] = [heldEnd(), pickPoint(pointer)?.id]
    if (to === undefined || to === from) return
    firstEnd.value = from === undefined ? to : undefined
    if (from !== undefined) addSegment(from, to)
  },
  grab: viewDrag,
  cancel() {
    const wasStarted = heldEnd() !== undefined
    firstEnd.value = undefined
    return wasStarted
  },
  hover,
  paint(painter, pointer) {
    paintHover(painter, pointer)
    const from = heldEnd()
    if (from === undefined) return
    const start = flatOf(sketchPlace(from))
    painter.dot(start, 4.5, { fill: painter.palette.accent })
    if (pointer) painter.lines([...start, ...pointer.at], { stroke: painter.palette.accent, width: 2, dash: [6, 5] })
  },
}

/** Stands in for every tool during a replay. */
export const orbitTool: PlaneTool = {
  id: 'orbit',
  label: 'Orbit',
  icon: Orbit,
  key: '',
  cursor: 'grab',
  worksInReplay: true,
  hint: () => '',
  grab: orbitDrag,
}
