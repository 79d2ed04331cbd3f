// Bernal's (1995) order of swaps for inserting a segment, which is the same in the plane and in space. It works on the
// gates alone: the edges, or in space the faces, that the segment passes through from its start to its end.

export type Gate = readonly number[]

/** The gate gives way to the edge between the vertices that face it, `before` on the side of the start. */
export interface Swap {
  gate: Gate
  before: number
  after: number
  /** The corner of the gate about which the swap turns: the paper's Q. */
  pivot: number
  /** Whether the pivot leaves the channel with this swap. Otherwise another gate takes this one's place. */
  cuts: boolean
}

export interface Channel {
  start: number
  end: number
  gates: readonly Gate[]
  /** Whether the line through two vertices passes through the interior of a gate. */
  pierces(from: number, to: number, gate: Gate): boolean
}

const cornerNotIn = (gate: Gate, other: Gate): number => gate.filter((corner) => !other.includes(corner))[0]

/** The swap at `gates[i]`, between the cells t_P before it and t_C after it, with the gate that replaces it. */
function swapAt(
  channel: Channel,
  gates: Gate[],
  i: number,
  next: Gate | undefined,
): { swap: Swap; gate?: Gate } | null {
  const [gate, previous] = [gates[i], gates[i - 1] as Gate | undefined]
  const before = previous ? cornerNotIn(previous, gate) : channel.start
  const after = next ? cornerNotIn(next, gate) : channel.end
  if (!channel.pierces(before, after, gate)) return null
  // Q and S of the paper. In the first and in the last cell, one is free to be the other.
  const leaving = next && cornerNotIn(gate, next)
  const arrived = previous && cornerNotIn(gate, previous)
  const pivot = leaving ?? arrived ?? gate[0]
  const swap = { gate, before, after, pivot, cuts: pivot === (arrived ?? pivot) }
  if (swap.cuts) return { swap }
  const turned = [before, after, ...gate.filter((corner) => corner !== pivot && corner !== arrived)]
  return channel.pierces(channel.start, channel.end, turned) ? { swap, gate: turned } : null
}

/**
 * The swaps that make the segment an edge, or null if the attempt fails. `thrifty` is the paper's modified procedure,
 * which leaves out a run of swaps about one pivot unless the run ends by cutting that pivot off.
 */
export function planSwaps(channel: Channel, thrifty: boolean): Swap[] | null {
  const swaps: Swap[] = []
  const passed: Gate[] = []
  channel.gates.forEach((gate, ahead) => {
    passed.push(gate)
    let run: Swap[] = []
    let turned: Gate[] = []
    const keepRun = (first: number, replaced: number): void => {
      passed.splice(first, replaced, ...turned.reverse())
      swaps.push(...run)
      run = []
      turned = []
    }
    let i = passed.length - 1
    for (; i >= 0; i--) {
      const step = swapAt(channel, passed, i, turned.at(-1) ?? passed[i + 1] ?? channel.gates[ahead + 1])
      if (!step) break
      run.push(step.swap)
      if (step.gate) turned.push(step.gate)
      else keepRun(i, run.length)
    }
    if (!thrifty) keepRun(i + 1, run.length)
  })
  return passed.length === 0 ? swaps : null
}
