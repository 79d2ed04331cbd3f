type Numbers = Float64Array | Int32Array | Uint32Array | Uint16Array | Uint8Array

/** A copy of that length, with zeros after the old values. */
export function grown<T extends Numbers>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length)
  larger.set(array)
  return larger
}

/** Items sorted by a small whole key: those with key k are `items[starts[k]]` up to `items[starts[k + 1]]`. */
interface Buckets {
  starts: Uint32Array
  items: Uint32Array
}

/** A counting sort of the items 0 to `itemCount` − 1. */
export function bucketsOf(itemCount: number, keyCount: number, keyOf: (item: number) => number): Buckets {
  const starts = new Uint32Array(keyCount + 1)
  for (let item = 0; item < itemCount; item++) starts[keyOf(item)]++
  for (let key = 1; key <= keyCount; key++) starts[key] += starts[key - 1]
  const items = new Uint32Array(itemCount)
  for (let item = itemCount - 1; item >= 0; item--) items[--starts[keyOf(item)]] = item
  return { starts, items }
}

/** The values, `width` to a point, followed by their means over some edges, given by two `ends` each. */
export function withMeans(values: Float64Array, width: number, ends: number[]): Float64Array {
  const all = grown(values, values.length + (width * ends.length) / 2)
  for (let edge = 0, at = values.length; edge < ends.length; edge += 2) {
    for (let i = 0; i < width; i++)
      all[at++] = values[width * ends[edge] + i] / 2 + values[width * ends[edge + 1] + i] / 2
  }
  return all
}
