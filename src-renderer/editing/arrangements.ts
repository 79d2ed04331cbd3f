// What the fields of the Transform dialog mean.
import type { Bounds } from '../../src-worker/geometry/vector'
import { roundTo } from '../viewport/view'
import { mirroring, rotation, scaling, translation, type Transform } from './transform'

export const ARRANGEMENTS = {
  move: 'Move',
  rotate: 'Rotate',
  scale: 'Scale',
  mirror: 'Mirror',
  rows: 'Array in Rows',
  circle: 'Array in a Circle',
}

export interface Arrangement {
  kind: keyof typeof ARRANGEMENTS
  /** Whether the original stays, and the transforms make copies. */
  copies: boolean
  centre: number[]
  /** The whole move, or from one member of the rows to the next. */
  offset: number[]
  degrees: number
  /** To turn about, or to mirror along. A mirror with none is the line at `degrees`. */
  axis?: number
  factors: number[]
  /** With the original. Rows have one for each axis, and a circle only the first. */
  counts: number[]
}

export const middleOf = ({ min, max }: Bounds): number[] =>
  min.map((low, axis) => Number((low / 2 + max[axis] / 2).toPrecision(12)))

/** A round distance that takes a thing of this extent clear of itself. */
export function clearance(extent: number, least: number): number {
  const wanted = Math.max(1.5 * extent, least)
  return roundTo(wanted, 10 ** Math.floor(Math.log10(wanted / 4)))
}

export function usualArrangement(kind: Arrangement['kind'], bounds: Bounds, leastStep: number): Arrangement {
  const each = (value: number): number[] => bounds.min.map(() => value)
  return {
    kind,
    copies: kind === 'rows' || kind === 'circle',
    centre: middleOf(bounds),
    offset: kind === 'rows' ? bounds.min.map((low, axis) => clearance(bounds.max[axis] - low, leastStep)) : each(0),
    degrees: { circle: 360, mirror: 45 }[kind as string] ?? 90,
    axis: kind === 'mirror' ? 0 : 2,
    factors: each(2),
    counts: each(1).with(0, kind === 'circle' ? 6 : 3),
  }
}

export const copyCountOf = ({ kind, copies, counts }: Arrangement): number =>
  kind === 'rows' || kind === 'circle' ? counts.reduce((product, count) => product * count) - 1 : Number(copies)

export function transformsOf(arrangement: Arrangement): Transform[] {
  const { kind, centre, offset, degrees, axis, factors, counts } = arrangement
  const members = (): number[] => Array.from({ length: copyCountOf(arrangement) }, (_, index) => index + 1)
  switch (kind) {
    case 'move':
      return [translation(offset)]
    case 'rotate':
      return [rotation(centre, degrees, axis)]
    case 'scale':
      return [scaling(centre, factors)]
    case 'mirror':
      return [axis === undefined ? mirroring(centre, degrees) : scaling(centre, centre.map(() => 1).with(axis, -1))]
    case 'rows': {
      const strides = [1, counts[0], counts[0] * counts[1]]
      const shiftOf = (member: number): number[] =>
        offset.map((step, along) => step * (Math.floor(member / strides[along]) % counts[along]))
      return members().map((member) => translation(shiftOf(member)))
    }
    case 'circle': {
      // On a whole turn, a member at the far end would lie on the first.
      const gaps = Math.abs(degrees) === 360 ? counts[0] : counts[0] - 1
      return members().map((member) => rotation(centre, (member * degrees) / gaps, axis))
    }
  }
}
