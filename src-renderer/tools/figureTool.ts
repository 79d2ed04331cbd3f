import { shallowRef } from 'vue'
import type { Vec2 } from '../../src-worker/geometry/vector'
import { Figure, type Place } from '../editing/figure'
import { distance, samePlace } from '../editing/planeGeometry'
import { useDocument } from '../stores/document'
import type { Painter } from '../viewport/painter'
import { tidy } from '../viewport/view'
import type { Tool } from '../workspace'
import { PICK_RADIUS_PX } from './picking'
import type { PlaneTool, Pointer } from './planeTool'
import { paintSnap, snap, type Snap } from './snapping'

/** Something that is drawn by giving a few places, one after another. */
export interface FigureKind extends Pick<Tool, 'id' | 'label' | 'icon' | 'key'> {
  /** For the first place, the second and so on; the last serves for all the rest. */
  hints: string[]
  /** How many places make it. Without, it runs on until it is closed or finished. */
  placeCount?: number
  /** Whether a place adds nothing to those before it, beyond being the same as the last. */
  refuses?(placed: Vec2[], at: Vec2): boolean
  /** Lets one typed number stand for the second place. */
  measure?: { name: string; place(first: Vec2, value: number): Vec2 }
  build(figure: Figure, places: Place[]): void
  paint?(painter: Painter, places: Vec2[]): void
}

export function figureTool(kind: FigureKind): PlaneTool {
  const placed = shallowRef<Place[]>([])
  const places = (): Vec2[] => placed.value.map(({ at }) => at)
  const isOpenEnded = kind.placeCount === undefined

  function target(pointer: Pointer): Snap {
    const [first, last] = [placed.value[0], placed.value.at(-1)]
    const isNear = ({ at }: Place): boolean => distance(at, pointer.at) <= PICK_RADIUS_PX * pointer.pixel
    const own = isOpenEnded && (placed.value.length > 2 ? [first, last!] : placed.value.slice(-1)).find(isNear)
    return own ? { ...own, to: 'point' } : snap(pointer, { from: last?.at })
  }

  function add(place: Place): void {
    const before = places()
    const repeats = before.length > 0 && samePlace(before.at(-1)!, place.at)
    if (repeats && isOpenEnded && before.length > 1) return finish()
    if (repeats || kind.refuses?.(before, place.at)) return
    placed.value = [...placed.value, place]
    const closes = isOpenEnded && before.length > 2 && samePlace(before[0], place.at)
    if (closes || placed.value.length === kind.placeCount) finish()
  }

  function finish(): void {
    if (placed.value.length < (kind.placeCount ?? 2)) return
    const doc = useDocument()
    const figure = new Figure(doc.sketch)
    kind.build(figure, placed.value)
    placed.value = []
    doc.edit(`Draw ${kind.label}`, figure.edits())
  }

  function keep(count: number): boolean {
    const had = placed.value.length > 0
    placed.value = placed.value.slice(0, count)
    return had
  }

  function addTyped(numbers: number[], relative: boolean): boolean {
    const last = places().at(-1)
    if (numbers.length === 1 && last && kind.measure && numbers[0] > 0)
      add({ at: kind.measure.place(last, numbers[0]) })
    else if (numbers.length !== 2) return false
    else
      add({
        at: relative && last ? [tidy(last[0] + numbers[0]), tidy(last[1] + numbers[1])] : [numbers[0], numbers[1]],
      })
    return true
  }

  const click = (pointer: Pointer): void => add(target(pointer))

  return {
    id: kind.id,
    label: kind.label,
    icon: kind.icon,
    key: kind.key,
    hint: () => kind.hints[Math.min(placed.value.length, kind.hints.length - 1)],
    click,
    finish,
    cancel: () => keep(0),
    stepBack: () => keep(-1),
    grab(start) {
      if (placed.value.length > 0 || kind.placeCount === 1) return undefined
      click(start)
      return { end: click, cancel: () => keep(0) }
    },
    paint(painter, pointer) {
      const next = pointer && target(pointer)
      const shown = next ? [...places(), next.at] : places()
      if (shown.length > 1) kind.paint?.(painter, shown)
      for (const at of places()) painter.dot(at, 3.5, { fill: painter.palette.accent })
      if (next) paintSnap(painter, next)
    },
    entry: {
      placeholder: () => (placed.value.length === 0 ? 'x, y' : `x, y or ${kind.measure?.name ?? '@dx, dy'}`),
      accept: addTyped,
    },
  }
}
