// Selecting and finding things without a pointer.
import { hasPoint, pointSlots } from '../../src-worker/project/sketch/sketch'
import { SketchObjects } from '../editing/objects'
import { reveal } from '../editing/showing'
import { showsSolid } from '../space/sweepView'
import { useDocument } from '../stores/document'
import { useSelection, type SketchItems } from '../stores/selection'
import type { Command } from './command'

export const hasEditableSelection = (): boolean => useSelection().hasItems && !showsSolid()

/** The next that exists, going round. One of several that are selected is itself the first step. */
function stepFrom(current: Iterable<number>, step: number, count: number, exists = (_id: number) => true): number[] {
  const [first = step > 0 ? -1 : 0, second] = current
  if (second !== undefined) return [first]
  for (let taken = 1; taken <= count; taken++) {
    const id = (first + step * taken + count) % count
    if (exists(id)) return [id]
  }
  return []
}

function nextObject(step: number): SketchItems {
  const objects = new SketchObjects(useDocument().sketch)
  return objects.itemsOf(stepFrom(objects.holding(useSelection()), step, objects.count))
}

function nextSegment(step: number): SketchItems {
  const { segments } = useDocument().sketch
  return { points: [], segments: stepFrom(useSelection().segments, step, segments.length, (id) => !!segments[id]) }
}

/** From a segment, the first step is to its ends. */
function nextPoint(step: number): SketchItems {
  const { sketch } = useDocument()
  const { points, segments } = useSelection()
  const [segment] = Array.from(segments, (id) => sketch.segments[id]!)
  const from = points.size === 0 && segment ? [segment.a, segment.b] : points
  return { points: stepFrom(from, step, pointSlots(sketch), (id) => hasPoint(sketch, id)), segments: [] }
}

function selectConnected(): void {
  const objects = new SketchObjects(useDocument().sketch)
  useSelection().select(objects.itemsOf(objects.holding(useSelection())))
}

const STEPPERS = [
  ['Object', 'O', nextObject],
  ['Segment', 'J', nextSegment],
  ['Point', 'Q', nextPoint],
] as const

const stepCommands = STEPPERS.flatMap(([noun, key, next]) =>
  [1, -1].map((step): Command => ({
    id: `select.${step > 0 ? 'next' : 'previous'}${noun}`,
    label: `${step > 0 ? 'Next' : 'Previous'} ${noun}`,
    menu: ['Select', noun],
    keys: [step > 0 ? key : `Shift+${key}`],
    enabled: () => !showsSolid(),
    run() {
      useSelection().select(next(step))
      reveal(useSelection())
    },
  })),
)

export const selectionCommands: Command[] = [
  {
    id: 'select.all',
    label: 'Select All',
    menu: ['Select', 'many'],
    keys: ['Ctrl+A'],
    enabled: () => !showsSolid(),
    run: () => useSelection().selectAll(),
  },
  {
    id: 'select.connected',
    label: 'Select Connected',
    menu: ['Select', 'many'],
    keys: ['W'],
    enabled: hasEditableSelection,
    run: selectConnected,
  },
  ...stepCommands,
]
