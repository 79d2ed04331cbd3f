import type { Label } from '../../src-worker/geometry/mesh'
import type { Sketch, SketchLabel } from '../../src-worker/project/sketch/sketch'

type Kind = Label['of']

/** Every number of a kind that has a name or that something carries. */
export function labelNumbers(sketch: Sketch, of: Kind): Set<number> {
  const carriers: Record<Kind, () => Iterable<{ label?: number } | null>[]> = {
    cell: () => [sketch.fills, sketch.seeds, sketch.bodySeeds ?? []],
    facet: () => [
      sketch.segments,
      sketch.patchSeeds ?? [],
      Array.from(new Set(sketch.surface?.labels), (label) => ({ label })),
    ],
    point: () => [sketch.pointDetails.values()],
  }
  const numbers = new Set(sketch.labels.filter((label) => label.of === of).map(({ number }) => number))
  for (const list of carriers[of]()) for (const carrier of list) if (carrier?.label) numbers.add(carrier.label)
  return numbers
}

export const nextLabelNumber = (sketch: Sketch, of: Kind): number =>
  [...labelNumbers(sketch, of)].reduce((next, number) => Math.max(next, Math.floor(number) + 1), 1)

export const findLabel = ({ labels }: Sketch, of: Kind, number: number | undefined): SketchLabel | undefined =>
  labels.find((label) => label.of === of && label.number === number)

/** The labels with one of them changed, or added. */
export function withLabel(sketch: Sketch, label: SketchLabel): SketchLabel[] {
  const old = findLabel(sketch, label.of, label.number)
  return old ? sketch.labels.map((other) => (other === old ? label : other)) : [...sketch.labels, label]
}

/** The number that the selection is to carry, and the sketch's labels if they change with it. */
export interface Labelling {
  number?: number
  labels?: SketchLabel[]
}

/** What the selection carries now: the number that all of it has, and whether nothing else has that number. */
export interface Carried {
  number?: number
  alone: boolean
}

/** A known name brings its number. A new one names the selection's own number where it can, and else a fresh one. */
export function labelByName(sketch: Sketch, of: Kind, { number, alone }: Carried, name: string): Labelling {
  if (!name)
    return { labels: alone ? sketch.labels.filter((label) => label !== findLabel(sketch, of, number)) : undefined }
  const known = sketch.labels.find((label) => label.of === of && label.name === name)
  if (known) return { number: known.number }
  const named = number && (alone || !findLabel(sketch, of, number)) ? number : nextLabelNumber(sketch, of)
  return { number: named, labels: withLabel(sketch, { of, number: named, name }) }
}

/** The name goes along to the new number, unless that has one or something else still carries the old. */
export function labelByNumber(sketch: Sketch, of: Kind, carried: Carried, number: number | undefined): Labelling {
  if (!number) return labelByName(sketch, of, carried, '')
  const old = findLabel(sketch, of, carried.number)
  if (!old || !carried.alone || findLabel(sketch, of, number)) return { number }
  return { number, labels: sketch.labels.map((label) => (label === old ? { ...old, number } : label)) }
}

/** A test for whether a label number is switched off. */
export function switchedOff({ labels }: Sketch, of: Kind): (number: number | undefined) => boolean {
  const off = new Set<number | undefined>(
    labels.filter((label) => label.of === of && label.off).map(({ number }) => number),
  )
  return (number) => off.has(number)
}
