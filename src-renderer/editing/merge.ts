import type { Label } from '../../src-worker/geometry/mesh'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import {
  compactSketch,
  pointAt,
  pointSlots,
  type PointPair,
  type Sketch,
  type SketchParts,
} from '../../src-worker/project/sketch/sketch'
import { labelNumbers, nextLabelNumber } from './labels'

const hasOutlines = ({ segments }: Sketch): boolean => segments.some((segment) => segment && !segment.line)

export function whyNotMergeable(sketch: Sketch, other: Sketch): string | undefined {
  if (sketch.surface) return 'Nothing can be added to a solid. Use File > Open to open a file by itself.'
  if (other.surface) return 'A solid cannot be added to other points. Use File > Open to open the file by itself.'
  if (sketch.domain === other.domain || !hasOutlines(sketch) || !hasOutlines(other)) return undefined
  return (
    'The file and this sketch tell solid from hole by different rules, one by nesting and one by seeds as in a .poly, ' +
    'so joining them would change one of them. Use File > Open to open the file by itself.'
  )
}

/** Adds all of `addition` to a sketch of the same dimension. The sketch keeps its own settings. */
export function mergeEdits(sketch: Sketch, addition: Sketch): SketchEdit[] {
  const other = compactSketch(addition)
  const firstPoint = pointSlots(sketch)
  const numbers = {
    cell: renumbering(sketch, other, 'cell'),
    facet: renumbering(sketch, other, 'facet'),
    point: renumbering(sketch, other, 'point'),
  }
  const edits: SketchEdit[] = [{ kind: 'parts', parts: mergedParts(sketch, other, numbers) }]
  for (let id = 0; id < pointSlots(other); id++)
    edits.push({ kind: 'point', id: firstPoint + id, at: pointAt(other, id) })
  for (const [id, details] of other.pointDetails) {
    edits.push({ kind: 'pointDetails', id: firstPoint + id, details: relabel(details, numbers.point) })
  }
  other.pointValues.forEach((values, attribute) =>
    values.forEach((value, id) => edits.push({ kind: 'pointValue', id: firstPoint + id, attribute, value })),
  )
  other.segments.forEach((old, id) => {
    const segment = { ...relabel(old!, numbers.facet), a: firstPoint + old!.a, b: firstPoint + old!.b }
    if (segment.fill !== undefined) segment.fill += sketch.fills.length
    edits.push({ kind: 'segment', id: sketch.segments.length + id, segment })
  })
  return edits
}

type Renumbering = Map<number, number>

function mergedParts(sketch: Sketch, other: Sketch, numbers: Record<Label['of'], Renumbering>): Partial<SketchParts> {
  const shift = (pairs: PointPair[]): PointPair[] =>
    pairs.map(([a, b]) => [a + pointSlots(sketch), b + pointSlots(sketch)])
  const fills = other.fills.map((fill) => ({
    ...relabel(fill, numbers.cell),
    ...(fill.cuts !== undefined && { cuts: fill.cuts + sketch.fills.length }),
  }))
  const labels = other.labels
    .filter(({ of, name }) => !sketch.labels.some((own) => own.of === of && own.name === name))
    .map((label) => ({ ...label, number: numbers[label.of].get(label.number) ?? label.number }))
  return {
    domain: hasOutlines(other) ? other.domain : sketch.domain,
    fills: [...sketch.fills, ...fills],
    seeds: [...sketch.seeds, ...other.seeds.map((seed) => relabel(seed, numbers.cell))],
    labels: [...sketch.labels, ...labels],
    flippedEdges: [...sketch.flippedEdges, ...shift(other.flippedEdges)],
    forbiddenEdges: [...sketch.forbiddenEdges, ...shift(other.forbiddenEdges)],
  }
}

/** Labels of one name become one label. Otherwise a label keeps its number, unless the sketch uses that for another. */
function renumbering(sketch: Sketch, other: Sketch, of: Label['of']): Renumbering {
  const taken = labelNumbers(sketch, of)
  const ownByName = new Map(sketch.labels.filter((label) => label.of === of).map(({ name, number }) => [name, number]))
  const names = new Map(other.labels.filter((label) => label.of === of).map(({ name, number }) => [number, name]))
  const named = new Set(ownByName.values())
  let next = Math.max(nextLabelNumber(sketch, of), nextLabelNumber(other, of))
  const renumber = (number: number): number => {
    const name = names.get(number)
    if (name === undefined) return named.has(number) ? next++ : number
    return ownByName.get(name) ?? (taken.has(number) ? next++ : number)
  }
  return new Map([...labelNumbers(other, of)].map((number) => [number, renumber(number)]))
}

const relabel = <Item extends { label?: number }>(item: Item, numbers: Renumbering): Item =>
  item.label ? { ...item, label: numbers.get(item.label) } : item
