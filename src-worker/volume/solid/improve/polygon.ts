type TriangleCost = (a: number, b: number, c: number) => number

/**
 * The cheapest way to cut a polygon into triangles (Klincsek 1980), three corners each in the polygon's order.
 * Null if none costs less than `limit`.
 */
export function cheapestCut(
  polygon: number[],
  costOf: TriangleCost,
  limit: number,
): { cost: number; corners: number[] } | null {
  const n = polygon.length
  // At n · i + j: the cost of the part from corner i to corner j, and the third corner of its triangle on ij.
  const costs: number[] = new Array(n * n).fill(0)
  const thirds: number[] = new Array(n * n).fill(0)
  for (let span = 2; span < n; span++) {
    for (let i = 0, j = span; j < n; i++, j++) {
      let best = limit
      for (let k = i + 1; k < j; k++) {
        let cost = costs[n * i + k] + costs[n * k + j]
        if (cost < best) cost += costOf(polygon[i], polygon[k], polygon[j])
        if (!(cost < best)) continue
        best = cost
        thirds[n * i + j] = k
      }
      costs[n * i + j] = best
    }
  }
  if (!(costs[n - 1] < limit)) return null
  const corners: number[] = []
  const parts = [[0, n - 1]]
  for (const [i, j] of parts) {
    if (j - i < 2) continue
    const k = thirds[n * i + j]
    corners.push(polygon[i], polygon[k], polygon[j])
    parts.push([i, k], [k, j])
  }
  return { cost: costs[n - 1], corners }
}
