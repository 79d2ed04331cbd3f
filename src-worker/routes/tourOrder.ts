// The order in which to visit stops, given the distances between them. A tour begins at stop 0 and returns to it.

type Distances = readonly ArrayLike<number>[]

/** A change must gain more than rounding could, or two changes might undo each other for ever. */
const LEAST_GAIN = 1e-12
const LONGEST_MOVED_RUN = 3

export const tourLength = (order: number[], distances: Distances): number =>
  order.reduce((sum, stop, i) => sum + distances[stop][order[(i + 1) % order.length]], 0)

/** Cline and Renka's tour: always on to the closest stop not yet visited. */
export function greedyOrder(distances: Distances): number[] {
  const order = [0]
  const waiting = new Set(distances.keys())
  waiting.delete(0)
  while (waiting.size > 0) {
    const from = distances[order[order.length - 1]]
    const closest = [...waiting].reduce((best, stop) => (from[stop] < from[best] ? stop : best))
    waiting.delete(closest)
    order.push(closest)
  }
  return order
}

/** Applies 2-opt and Or-opt until neither finds a gain. */
export function improvedOrder(first: number[], distances: Distances): number[] {
  const order = [...first]
  const leastGain = LEAST_GAIN * tourLength(order, distances)
  while (reverseRuns(order, distances, leastGain) || moveRuns(order, distances, leastGain));
  return order
}

/** 2-opt: a b … c d becomes a c … b d. */
function reverseRuns(order: number[], distances: Distances, leastGain: number): boolean {
  let changed = false
  for (let i = 1; i < order.length; i++) {
    for (let j = i + 1; j < order.length; j++) {
      const [a, b, c, d] = [order[i - 1], order[i], order[j], order[(j + 1) % order.length]]
      if (distances[a][b] + distances[c][d] - distances[a][c] - distances[b][d] <= leastGain) continue
      for (let low = i, high = j; low < high; low++, high--) [order[low], order[high]] = [order[high], order[low]]
      changed = true
    }
  }
  return changed
}

/** Or-opt: moves a short run of stops, either way round, to between two others. */
function moveRuns(order: number[], distances: Distances, leastGain: number): boolean {
  let changed = false
  for (let size = 1; size <= LONGEST_MOVED_RUN; size++) {
    for (let i = 1; i + size <= order.length; i++) {
      const run = order.splice(i, size)
      const detour = (gap: number, first: number, last: number): number => {
        const before = order[gap - 1]
        const after = order[gap % order.length]
        return distances[before][first] + distances[last][after] - distances[before][after]
      }
      let best = { gap: i, reversed: false, cost: detour(i, run[0], run[size - 1]) - leastGain }
      for (let gap = 1; gap <= order.length; gap++) {
        const forward = detour(gap, run[0], run[size - 1])
        const cost = Math.min(forward, detour(gap, run[size - 1], run[0]))
        if (cost < best.cost) best = { gap, reversed: cost < forward, cost }
      }
      order.splice(best.gap, 0, ...(best.reversed ? run.reverse() : run))
      changed ||= best.gap !== i || best.reversed
    }
  }
  return changed
}
