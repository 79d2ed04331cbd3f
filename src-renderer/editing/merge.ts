import type { Label } from '../../src-worker/geometry/mesh'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { compactSketch, type Sketch } from '../../src-worker/project/sketch/sketch'
import { appendEdits } from './append'
import { labelNumbers, nextLabelNumber } from './labels'

const hasOutlines = ({ segments }: Sketch): boolean => segments.some((segment) => segment && !segment.line)

export function whyNotMergeable(sketch: Sketch, other: Sketch): string | undefined {
  if (sketch.surface) return 'Nothing can be added to a solid. Use File > Open to open a file by itself.'
  if (other.surface) return 'A solid cannot be added to other points. Use File > Open to open the file by itself.'
  if (sketch.dimension !== other.dimension) return 'Points in the plane and points in space cannot share a sketch.'
  if (sketch.domain === other.domain || !hasOutlines(sketch) || !hasOutlines(other)) return undefined
  return (
    'The file and this sketch tell solid from hole by different rules, one by nesting and one by seeds as in a .poly, ' +
    'so joining them would change one of them. Use File > Open to open the file by itself.'
  )
}

/** Adds all of `addition` to a sketch of the same dimension. The sketch keeps its own settings. */
export function mergeEdits(sketch: Sketch, addition: Sketch): SketchEdit[] {
  const other = compactSketch(addition)
  const numbers = {
    cell: renumbering(sketch, other, 'cell'),
    facet: renumbering(sketch, other, 'facet'),
    point: renumbering(sketch, other, 'point'),
  }
  const labels = other.labels
    .filter(({ of, name }) => !sketch.labels.some((own) => own.of === of && own.name === name))
    .map((label) => ({ ...label, number: numbers[label.of].get(label.number) ?? label.number }))
  const relabelled: Sketch = {
    ...other,
    pointDetails: new Map(Array.from(other.pointDetails, ([id, details]) => [id, relabel(details, numbers.point)])),
    segments: other.segments.map((segment) => relabel(segment!, numbers.facet)),
    fills: other.fills.map((fill) => relabel(fill, numbers.cell)),
    seeds: other.seeds.map((seed) => relabel(seed, numbers.cell)),
  }
  const domain = hasOutlines(other) ? other.domain : sketch.domain
  return [
    { kind: 'parts', parts: { domain, labels: [...sketch.labels, ...labels] } },
    ...appendEdits(sketch, [relabelled]),
  ]
}

type Renumbering = Map<number, number>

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
