// Which boundary carries which name, so that a solver's conditions can be checked at a glance.
import { computed } from 'vue'
import { diagonalOf, type Vec2 } from '../../src-worker/geometry/vector'
import type { Segment, Sketch } from '../../src-worker/project/sketch/sketch'
import { nameColours } from '../colours'
import { distance } from '../editing/planeGeometry'
import { useDocument } from '../stores/document'
import type { Painter } from './painter'
import { paintSegments } from './paintSketch'
import { addChords, segmentBounds } from './segmentShapes'
import { contains, visibleBounds } from './view'

/** With more segments than this in view, their bands would only blur the mesh. */
const MOST_SEGMENTS = 10_000
const TAG_SPACING_PX = 36

/** By number. One name on everything, as a drawing with one layer has, tells nothing apart. */
const shownNames = computed(() => {
  const { labels, segments } = useDocument().structure
  const named = labels.filter(({ of, off }) => of === 'facet' && !off)
  const isOnAll = named.length === 1 && segments.every((segment) => !segment || segment.label === named[0].number)
  return new Map<number | undefined, string>(isOnAll ? [] : named.map(({ number, name }) => [number, name]))
})

function byLabel(sketch: Sketch, ids: Iterable<number>): Map<number, Segment[]> {
  const groups = new Map<number, Segment[]>()
  let count = 0
  for (const id of ids) {
    const segment = sketch.segments[id]
    if (!segment?.label || !shownNames.value.has(segment.label)) continue
    if (++count > MOST_SEGMENTS) return new Map()
    if (!groups.get(segment.label)?.push(segment)) groups.set(segment.label, [segment])
  }
  return groups
}

function middleOf(sketch: Sketch, segment: Segment): Vec2 {
  const chords: number[] = []
  addChords(sketch, segment, chords)
  const [ax, ay, bx, by] = chords.slice(4 * Math.floor(chords.length / 8))
  return [(ax + bx) / 2, (ay + by) / 2]
}

/** A band of its colour along each named boundary, and the name at the longest of its segments that has room. */
export function paintNames(painter: Painter, sketch: Sketch, segmentsInView: () => Iterable<number>): void {
  if (shownNames.value.size === 0) return
  const groups = byLabel(sketch, segmentsInView())
  const colours = nameColours(sketch.labels, 'facet')
  for (const [label, segments] of groups)
    paintSegments(painter, sketch, segments, { stroke: colours.get(label), width: 6, opacity: 0.6 })

  const visible = visibleBounds(painter.view)
  const tags: Vec2[] = []
  const hasRoom = (at: Vec2): boolean =>
    contains(visible, ...at) && tags.every((tag) => distance(tag, at) * painter.view.scale > TAG_SPACING_PX)
  for (const [label, segments] of groups) {
    const at = segments
      .map((segment) => ({ segment, size: diagonalOf(segmentBounds(sketch, segment)) }))
      .sort((a, b) => b.size - a.size)
      .map(({ segment }) => middleOf(sketch, segment))
      .find(hasRoom)
    if (!at) continue
    tags.push(at)
    painter.text(at, shownNames.value.get(label)!)
  }
}
