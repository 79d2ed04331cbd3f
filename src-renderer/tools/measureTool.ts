import { Ruler } from '@lucide/vue'
import { shallowRef } from 'vue'
import type { Dimension } from '../../src-worker/geometry/mesh'
import type { Vec2 } from '../../src-worker/geometry/vector'
import { angleBetween, stepBetween } from '../editing/measures'
import { formatNumber } from '../format'
import { useDocument } from '../stores/document'
import { formatQuantity } from '../units'
import type { Painter } from '../viewport/painter'
import type { PlaneTool, Pointer } from './planeTool'

/** How a workspace turns the pointer into a place, and a place into a spot of its viewport. */
export interface Surveyor {
  dimension: Dimension
  placeUnder(pointer: Pointer, from?: number[]): number[] | undefined
  flatOf(place: number[]): Vec2
}

const MOST_PLACES = 3

const lengthText = (from: number[], to: number[]): string =>
  formatQuantity(Math.hypot(...stepBetween(from, to)), useDocument().sketch.units)

const cornerText = ([a, corner, b]: number[][]): string =>
  `${formatNumber(angleBetween(stepBetween(corner, a), stepBetween(corner, b)))}°`

function describe(places: number[][]): string {
  if (places.length === 0) return 'Click or type the place to measure from. Esc leaves the tool.'
  if (places.length === 1) return 'Click or type the place to measure to. Esc cancels.'
  if (places.length === MOST_PLACES) return `Angle ${cornerText(places)}. A click starts anew.`
  const steps = stepBetween(places[0], places[1]).map((step, axis) => `Δ${'xyz'[axis]} ${formatNumber(step, 7)}`)
  return `Distance ${lengthText(places[0], places[1])} (${steps.join(', ')}). A third place gives an angle; Esc starts anew.`
}

/** Two places give a distance, and three the angle at the second. It changes nothing. */
export function measureTool({ dimension, placeUnder, flatOf }: Surveyor): PlaneTool {
  const places = shallowRef<number[][]>([])
  const aimedAt = (pointer: Pointer): number[] | undefined => placeUnder(pointer, places.value.at(-1))

  function add(place: number[] | undefined): void {
    const kept = places.value.length < MOST_PLACES ? places.value : []
    if (place && String(place) !== String(kept.at(-1))) places.value = [...kept, place]
  }

  function paint(painter: Painter, pointer: Pointer | undefined): void {
    const { selection, success, text } = painter.palette
    const next = pointer && aimedAt(pointer)
    const shown = next && places.value.length === 1 ? [...places.value, next] : places.value
    const spots = shown.map(flatOf)
    painter.polyline(spots.flat(), { stroke: selection, width: 2 })
    for (const spot of spots) painter.dot(spot, 3.5, { fill: selection })
    spots.slice(1).forEach(([x, y], leg) => {
      painter.text([(x + spots[leg][0]) / 2, (y + spots[leg][1]) / 2], lengthText(shown[leg], shown[leg + 1]), text)
    })
    if (shown.length === MOST_PLACES) painter.text(spots[1], cornerText(shown), text, [9, 16])
    if (next) painter.dot(flatOf(next), 6, { stroke: success, width: 2 })
  }

  return {
    id: 'measure',
    label: 'Measure',
    icon: Ruler,
    key: 'E',
    hint: () => describe(places.value),
    click: (pointer) => add(aimedAt(pointer)),
    cancel() {
      const had = places.value.length > 0
      places.value = []
      return had
    },
    paint,
    entry: {
      placeholder: () => ['x', 'y', 'z'].slice(0, dimension).join(', '),
      accept(numbers, relative) {
        if (relative || numbers.length !== dimension) return false
        add(numbers)
        return true
      },
    },
  }
}
