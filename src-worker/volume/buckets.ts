/** Items sorted by a small whole key: those with key k are `items[starts[k]]` up to `items[starts[k + 1]]`. */
export interface Buckets {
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
