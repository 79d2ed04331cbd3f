/**
 * Gives each item with no label its own place in the list, counted from 1, so that naming one patch or body leaves the
 * numbers of the others alone. Where a label has taken that number, it gets a free one past the end.
 */
export function numbered(labels: (number | undefined)[]): number[] {
  const taken = new Set(labels)
  let spare = labels.length
  return labels.map((label, item) => {
    if (label !== undefined) return label
    if (!taken.has(item + 1)) return item + 1
    do spare++
    while (taken.has(spare))
    return spare
  })
}
