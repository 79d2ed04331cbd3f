import { shallowRef } from 'vue'
import { boundsOf, type Vec2, type Vec3 } from '../../src-worker/geometry/vector'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { difference } from '../editing/planeGeometry'
import { useDocument } from '../stores/document'
import { useSelection } from '../stores/selection'
import { useStatus } from '../stores/status'
import { boxDrag } from '../tools/drags'
import type { Drag, Pointer } from '../tools/planeTool'
import { stepOf } from '../tools/snapping'
import { contains, roundTo, tidy } from '../viewport/view'
import { useSpaceDisplay } from './display'
import { useOrbit } from './orbit'
import { paintAxisThrough } from './paint'
import { AXES, byAxis, placeOf, turned, type Axis } from './projection'

const DEGREES_PER_PX = 0.4

export function orbitDrag(start: Pointer): Drag {
  const orbit = useOrbit()
  const from = orbit.direction
  return {
    move({ at, pixel }) {
      const [right, up] = difference(at, start.at).map((length) => (length / pixel) * DEGREES_PER_PX)
      orbit.direction = turned(from, right, up)
    },
    end() {},
    cancel: () => (orbit.direction = from),
    paint: (painter) => painter.cross([0, 0], 4, { stroke: painter.palette.accent, width: 1.5 }),
  }
}

export function clipDrag(start: Pointer): Drag {
  const display = useSpaceDisplay()
  const from = display.clip!
  return {
    move(pointer) {
      const { projection, bounds } = useOrbit()
      const level = from.level + projection.travel(from.axis, difference(pointer.at, start.at))
      const rounded = roundTo(level, 10 ** Math.floor(Math.log10(pointer.pixel)))
      display.clip = { ...from, level: Math.min(Math.max(rounded, bounds.min[from.axis]), bounds.max[from.axis]) }
    },
    end() {},
    cancel: () => (display.clip = from),
  }
}

/** Adds the points in a box to the selection, at whatever depth. */
export function selectingDrag(start: Pointer): Drag {
  function end({ at }: Pointer): void {
    const box = boundsOf([...start.at, ...at], 2)
    const [{ projection }, { points }] = [useOrbit(), useDocument().sketch]
    useSelection().add({
      points: useSpaceDisplay().pointsOnShow.filter((id) => contains(box, ...projection.flat(points, id))),
    })
  }
  return { ...boxDrag(start, 'accent', () => {}), end }
}

/** The selected points and the ends of the selected segments, where they now are. */
export function selectedPlaces(): Map<number, Vec3> {
  const { sketch } = useDocument()
  const { points, segments } = useSelection()
  const ends = [...segments].flatMap((id) => [sketch.segments[id]!.a, sketch.segments[id]!.b])
  return new Map([...points, ...ends].map((id) => [id, placeOf(sketch.points, id)]))
}

export const shiftEdits = (origins: Map<number, Vec3>, offset: number[]): SketchEdit[] =>
  Array.from(origins, ([id, from]) => ({
    kind: 'point',
    id,
    at: byAxis((axis) => (offset[axis] === 0 ? from[axis] : tidy(from[axis] + offset[axis]))),
  }))

/** The axis whose picture runs most nearly along a motion. */
function axisAlong(motion: Vec2): Axis {
  const { projection } = useOrbit()
  const covered = AXES.map((axis) =>
    Math.abs(projection.travel(axis, motion) * Math.hypot(projection.rows[0][axis], projection.rows[1][axis])),
  )
  return covered.indexOf(Math.max(...covered)) as Axis
}

/** Moves the selection, held by one of its points, in the axis plane that faces the eye; with Shift, along one axis. */
export function moveDrag(start: Pointer, held: number): Drag {
  const doc = useDocument()
  const origins = selectedPlaces()
  const from = origins.get(held)!
  const locked = shallowRef<Axis>()
  let offset: Vec3 = [0, 0, 0]

  function targetOf(pointer: Pointer): Vec3 {
    const { projection } = useOrbit()
    const motion = difference(pointer.at, start.at)
    const snapped = (coordinate: number): number => roundTo(coordinate, stepOf(pointer))
    const along = (locked.value = pointer.shift ? axisAlong(motion) : undefined)
    if (along !== undefined) return from.with(along, snapped(from[along] + projection.travel(along, motion))) as Vec3
    const axis = projection.facingAxis
    const [right, up] = projection.flat(from)
    const place = projection.placeOn({ axis, level: from[axis] }, [right + motion[0], up + motion[1]])
    return place.map(snapped).with(axis, from[axis]) as Vec3
  }

  return {
    move(pointer) {
      const target = targetOf(pointer)
      const next = byAxis((axis) => target[axis] - from[axis])
      if (next.every((length, axis) => length === offset[axis])) return
      offset = next
      useStatus().cursor = target.join(', ')
      doc.preview(
        shiftEdits(origins, offset).map((edit) => ('id' in edit && edit.id === held ? { ...edit, at: target } : edit)),
      )
    },
    end: () => (offset.some((length) => length !== 0) ? doc.commit('Move') : doc.rollBack()),
    cancel: () => doc.rollBack(),
    paint(painter) {
      const free = AXES.filter((axis) => axis !== useOrbit().projection.facingAxis)
      for (const axis of locked.value === undefined ? free : [locked.value]) paintAxisThrough(painter, axis, from)
    },
  }
}
