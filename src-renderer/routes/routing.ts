// The start, the goal and the stops as things that can be picked and moved.
import type { Vec2 } from '../../src-worker/geometry/vector'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import type { Routing } from '../../src-worker/project/sketch/sketch'
import { changed } from '../editing/changed'
import { useDocument } from '../stores/document'
import type { Drag, Pointer } from '../tools/planeTool'
import { snap } from '../tools/snapping'

export const HANDLE_RADIUS_PX = 9

/** A number is the index of a stop. */
export type Handle = 'start' | 'goal' | number

export const routingNow = (): Routing => useDocument().sketch.routing

export const routingEdits = (changes: Partial<Routing>): SketchEdit[] => [
  { kind: 'parts', parts: { routing: changed(routingNow(), changes) } },
]

export const changeRouting = (label: string, changes: Partial<Routing>): void =>
  useDocument().edit(label, routingEdits(changes))

export function placedHandles(): { handle: Handle; at: Vec2 }[] {
  const { start, goal, stops } = routingNow()
  return [
    ...stops.map((at, handle) => ({ handle, at })),
    ...(goal ? [{ handle: 'goal' as const, at: goal }] : []),
    ...(start ? [{ handle: 'start' as const, at: start }] : []),
  ]
}

/** The topmost one under the pointer. */
export const pickHandle = (pointer: Pointer): Handle | undefined =>
  placedHandles().findLast(
    ({ at }) => Math.hypot(at[0] - pointer.at[0], at[1] - pointer.at[1]) <= (HANDLE_RADIUS_PX + 2) * pointer.pixel,
  )?.handle

/** A robot with a size cannot stand on the sketch, so it does not snap to it. */
export function placeFor(pointer: Pointer): Vec2 {
  const { to, at } = snap(pointer)
  const isOnSketch = to === 'point' || to === 'segment'
  return isOnSketch && routingNow().radius > 0 ? snap({ ...pointer, ctrl: !pointer.ctrl }).at : at
}

const movedTo = (handle: Handle, at: Vec2): Partial<Routing> =>
  typeof handle === 'number' ? { stops: routingNow().stops.with(handle, at) } : { [handle]: at }

export function handleDrag(handle: Handle, label: string): Drag {
  const doc = useDocument()
  let last = ''
  return {
    move(pointer) {
      const at = placeFor(pointer)
      if (String(at) !== last) doc.preview(routingEdits(movedTo(handle, at)))
      last = String(at)
    },
    end: () => doc.commit(label),
    cancel: () => doc.rollBack(),
  }
}

export function grabHandle(start: Pointer): Drag | undefined {
  const handle = pickHandle(start)
  if (handle === undefined) return undefined
  return handleDrag(handle, handle === 'start' ? 'Move Start' : handle === 'goal' ? 'Move Goal' : 'Move Stop')
}
