import { boundsOf } from '../geometry/vector'

/** One measure of every cell, in the form that colouring, the legend and the histogram need. */
export interface Distribution {
  /** Where each cell lies in the range, from 0 to 1. */
  shades: Float32Array
  /** The bar that each cell counts toward. */
  bars: Uint8Array
  counts: number[]
  /** The values between the bars and at both ends: one more than `counts`. */
  limits: number[]
}

const BAR_COUNT = 24

/** Over the given range, or over the values' own on a logarithmic scale, as suits sizes. */
export function distributionOf(values: Float64Array, range: [number, number] | 'logarithmic'): Distribution {
  const scaled = range === 'logarithmic' ? values.map((value) => (value > 0 ? Math.log(value) : NaN)) : values
  const [low, high] = range === 'logarithmic' ? spanOf(scaled) : range
  const shades = new Float32Array(values.length)
  const bars = new Uint8Array(values.length)
  const counts = new Array<number>(BAR_COUNT).fill(0)
  for (let cell = 0; cell < values.length; cell++) {
    const shade = Math.min(Math.max((scaled[cell] - low) / (high - low) || 0, 0), 1)
    shades[cell] = shade
    bars[cell] = Math.min(Math.floor(shade * BAR_COUNT), BAR_COUNT - 1)
    counts[bars[cell]]++
  }
  const limits = Array.from({ length: BAR_COUNT + 1 }, (_, bar) => low + ((high - low) * bar) / BAR_COUNT)
  return { shades, bars, counts, limits: range === 'logarithmic' ? limits.map(Math.exp) : limits }
}

/** Widened where all values are the same but for rounding, which would otherwise get the whole range of colours. */
function spanOf(logarithms: Float64Array): [number, number] {
  const { min, max } = boundsOf(logarithms, 1)
  if (min[0] > max[0]) return [0, 1]
  return max[0] - min[0] < 1e-6 ? [min[0] - 0.5, max[0] + 0.55] : [min[0], max[0]]
}
