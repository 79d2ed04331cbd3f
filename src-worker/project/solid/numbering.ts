/**
 * Gives each item with no label its own place in the list, counted from 1, so that naming one patch or body leaves the
 * numbers of the others alone. Where a seed has that number, even one that has no effect, the item gets a free one past
 * the end: it must not come by a name that was meant for another.
 */
export function numbered(labels: (number | undefined)[], seeds: { label?: number }[]): number[] {
  const taken = new Set([...labels, ...seeds.map(({ label }) => label)])
  let spare = labels.length
  return labels.map((label, item) => {
    if (label !== undefined) return label
    if (!taken.has(item + 1)) return item + 1
    do spare++
    while (taken.has(spare))
    return spare
  })
}
