// Biased randomized insertion order (Amenta, Choi and Rote 2003). The random rounds keep each insertion cheap
// whatever the input looks like; the Hilbert curve within a round keeps each point near the one before it.
import type { Dimension } from './mesh'

/** A range this short is not worth sorting further. */
const SHORT_RUN = 16
/** The curve is followed six bits at a time: three levels in the plane, two in space. */
const STEP_BITS = 6
const ROUNDS = 11

/**
 * The indices of the points in the order in which to insert them. The same input always gives the same order.
 * `room` is memory to work in, twelve bytes a point, where the result then lies too.
 */
export function insertionOrder(
  points: ArrayLike<number>,
  dimension: Dimension,
  room: ArrayBufferLike = new ArrayBuffer((12 * points.length) / dimension),
): Uint32Array {
  const count = points.length / dimension
  const [order, alongCurve, keys] = [0, 1, 2].map((part) => new Uint32Array(room, 4 * count * part, count))
  sortAlongCurve(points, dimension, alongCurve, keys, order)
  const starts = new Uint32Array(ROUNDS + 1)
  for (let i = 0; i < alongCurve.length; i++) starts[roundOf(i) + 1]++
  for (let round = 1; round <= ROUNDS; round++) starts[round] += starts[round - 1]
  for (let i = 0; i < alongCurve.length; i++) order[starts[roundOf(i)]++] = alongCurve[i]
  return order
}

/** Each round has about eight times the points of the one before. */
function roundOf(index: number): number {
  let hash = Math.imul(index + 1, 0x9e3779b1)
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b)
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35)
  return ROUNDS - 1 - ((Math.clz32(hash) / 3) | 0)
}

/** Sorts into the cells of a grid, then sorts each crowded cell again within its own bounds, so clusters cost no more. */
function sortAlongCurve(
  points: ArrayLike<number>,
  dimension: Dimension,
  order: Uint32Array,
  keys: Uint32Array,
  scratch: Uint32Array,
): void {
  for (let i = 0; i < order.length; i++) order[i] = i
  const counts = new Uint32Array(2 ** keyBitsFor(order.length, dimension) + 1)
  const ranges = order.length > SHORT_RUN ? [0, order.length] : []
  while (ranges.length > 0) {
    const end = ranges.pop()!
    const start = ranges.pop()!
    const keyBits = keyBitsFor(end - start, dimension)
    if (!gridCells(points, dimension, order, start, end, keyBits / dimension, keys)) continue
    followCurve(keys, start, end, keyBits, dimension)
    const cellEnds = countingSort(order, keys, start, end, counts.subarray(0, 2 ** keyBits + 1), scratch)
    for (let cell = 0, from = start; from < end; from = cellEnds[cell++]) {
      const crowd = cellEnds[cell] - from
      if (crowd > SHORT_RUN && crowd < end - start) ranges.push(from, from + crowd)
    }
  }
}

/** Enough for a few points a cell. */
const keyBitsFor = (count: number, dimension: number): number =>
  dimension *
  Math.min(
    Math.max(1, Math.round(Math.log2(count) / dimension - (dimension === 2 ? 0.75 : 0.25))),
    dimension === 2 ? 10 : 7,
  )

/** Writes each point's cell in a cubical grid, its bits interleaved. False when all the points are in one place. */
function gridCells(
  points: ArrayLike<number>,
  dimension: Dimension,
  order: Uint32Array,
  start: number,
  end: number,
  levels: number,
  keys: Uint32Array,
): boolean {
  const lows: number[] = []
  let side = 0
  for (let axis = 0; axis < dimension; axis++) {
    let low = Infinity
    let high = -Infinity
    for (let i = start; i < end; i++) {
      const coordinate = points[order[i] * dimension + axis]
      if (coordinate < low) low = coordinate
      if (coordinate > high) high = coordinate
    }
    lows.push(low)
    side = Math.max(side, high - low)
  }
  if (side === 0) return false
  const scale = (2 ** levels - 0.001) / side
  const spread = SPREAD[dimension]
  for (let i = start; i < end; i++) {
    let key = 0
    for (let axis = 0; axis < dimension; axis++) {
      key |= spread[((points[order[i] * dimension + axis] - lows[axis]) * scale) | 0] << axis
    }
    keys[i] = key
  }
  return true
}

/** Turns interleaved cell bits into places along the curve. */
function followCurve(keys: Uint32Array, start: number, end: number, keyBits: number, dimension: Dimension): void {
  const steps = CURVE_STEPS[dimension]
  const padding = (STEP_BITS - (keyBits % STEP_BITS)) % STEP_BITS
  for (let i = start; i < end; i++) {
    const cell = keys[i] << padding
    let place = 0
    let step = 0
    for (let shift = keyBits + padding - STEP_BITS; shift >= 0; shift -= STEP_BITS) {
      step = steps[(step & ~63) | ((cell >> shift) & 63)]
      place = (place << STEP_BITS) | (step & 63)
    }
    keys[i] = place >> padding
  }
}

/** Returns where the points of each key end. */
function countingSort(
  order: Uint32Array,
  keys: Uint32Array,
  start: number,
  end: number,
  counts: Uint32Array,
  scratch: Uint32Array,
): Uint32Array {
  counts.fill(0)
  counts[0] = start
  for (let i = start; i < end; i++) counts[keys[i] + 1]++
  for (let key = 1; key < counts.length; key++) counts[key] += counts[key - 1]
  for (let i = start; i < end; i++) scratch[counts[keys[i]]++] = order[i]
  for (let i = start; i < end; i++) order[i] = scratch[i]
  return counts
}

function spreadBits(dimension: Dimension): Int32Array {
  const spread = new Int32Array(1024)
  for (let value = 1; value < spread.length; value++) spread[value] = (spread[value >> 1] << dimension) | (value & 1)
  return spread
}

/**
 * The curve as a state machine, after Hamilton (2006): a state is the corner where the curve enters a cell and the
 * axis along which it leaves. Indexed by state and six bits of cell, it gives the next state and six bits of place.
 */
function curveSteps(dimension: Dimension): Uint16Array {
  const mask = 2 ** dimension - 1
  const rotateLeft = (bits: number, by: number): number => ((bits << by) | (bits >> (dimension - by))) & mask
  const trailingOnes = (bits: number): number => 31 - Math.clz32(~bits & (bits + 1))
  return Uint16Array.from({ length: (dimension << dimension) << STEP_BITS }, (_, index) => {
    let entry = (index >> STEP_BITS) & mask
    let axis = index >> (STEP_BITS + dimension)
    let place = 0
    for (let shift = STEP_BITS - dimension; shift >= 0; shift -= dimension) {
      const gray = rotateLeft(((index >> shift) & mask) ^ entry, dimension - axis - 1)
      const child = gray ^ (gray >> 1) ^ (gray >> 2)
      const even = child === 0 ? 0 : (child - 1) & ~1
      entry ^= rotateLeft(even ^ (even >> 1), axis + 1)
      axis = (axis + (child === 0 ? 0 : trailingOnes(even + 1)) + 1) % dimension
      place = (place << dimension) | child
    }
    return (((axis << dimension) | entry) << STEP_BITS) | place
  })
}

const SPREAD = { 2: spreadBits(2), 3: spreadBits(3) }
const CURVE_STEPS = { 2: curveSteps(2), 3: curveSteps(3) }
