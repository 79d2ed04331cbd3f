// Bernal's (1995) 3D_INSERT_ATTEMPT, with the two cases that he sets aside: a vertex on the segment, an edge across it.
import { applyFlip, planFlip, type Flip } from '../flips/flips'
import { cellsAround, facesAroundEdge } from '../locate'
import { orient, pierces } from '../signs'
import { planSwaps, type Channel, type Gate } from './swapPlan'
import { edgeKey, GHOST, type CellId, type Tetrahedra } from '../tetrahedra'
import { traceSegment } from './trace'

export type SegmentOutcome =
  /** `path` runs from end to end through the vertices on the segment. */
  | { kind: 'inserted'; flips: number; path: number[] }
  /** By Proposition 1: the cells in the way all share `edge`, and no other way to fill them has the segment. */
  | { kind: 'impossible'; edge: number[] }
  | { kind: 'notAchieved' }

/** Flips that can be taken back. Cell ids do not last, so it remembers corners. */
class Trial {
  readonly changes: { before: number[]; after: number[] }[] = []
  private readonly lostEdges = new Set<string>()

  constructor(readonly mesh: Tetrahedra) {}

  apply(flip: Flip): void {
    this.changes.push({ before: flip.cells.flatMap((cell) => this.mesh.cornersOf(cell)), after: flip.corners })
    if (flip.lostEdge) this.lostEdges.add(edgeKey(...flip.lostEdge))
    applyFlip(this.mesh, flip)
  }

  /** Since no lost edge comes back, a trial cannot go round in a circle. */
  allows({ newEdge }: Flip): boolean {
    return !newEdge || !this.lostEdges.has(edgeKey(...newEdge))
  }

  takeBack(): void {
    for (const { before, after } of this.changes.reverse()) {
      const cells: CellId[] = []
      for (let at = 0; at < after.length; at += 4) cells.push(cellWith(this.mesh, after.slice(at, at + 4)))
      this.mesh.replace('Take a flip back', cells, before)
    }
  }
}

function cellWith(mesh: Tetrahedra, corners: number[]): CellId {
  const around = cellsAround(mesh, corners.filter((corner) => corner !== GHOST)[0])
  return around.filter((cell) => mesh.cornersOf(cell).every((corner) => corners.includes(corner)))[0]
}

/** The flips of those faces at the edge ab whose third corner is wanted. */
function flipsAround(mesh: Tetrahedra, [a, b]: Gate, isWanted: (corner: number) => boolean): Flip[] {
  return facesAroundEdge(mesh, a, b)
    .filter((face) => face < mesh.twin(face) && mesh.isInterior(face))
    .filter((face) => isWanted(mesh.a(face) + mesh.b(face) + mesh.c(face) - a - b))
    .flatMap((face) => planFlip(mesh, face) ?? [])
}

/**
 * Takes away an edge that the segment from `start` crosses, first thinning the ring of cells around it if need be.
 * Faces in the plane of the two are spared, since a 4-4 flip in that plane swaps the edge as the plane's method would.
 */
function removeEdge(trial: Trial, [a, b]: Gate, start: number): boolean {
  const { mesh } = trial
  const isOffPlane = (corner: number): boolean => orient(mesh.xyz, a, b, start, corner) !== 0
  for (;;) {
    const flips = flipsAround(mesh, [a, b], isOffPlane).filter((flip) => trial.allows(flip))
    const last = flips.find(({ lostEdge }) => lostEdge?.includes(a) && lostEdge.includes(b))
    const flip = last ?? flips.find(({ kind }) => kind === '2-3') ?? flips.at(0)
    if (flip) trial.apply(flip)
    if (last || !flip) return Boolean(last)
  }
}

export const channelIn = (xyz: Float64Array, start: number, end: number, gates: readonly Gate[]): Channel => ({
  start,
  end,
  gates,
  pierces: (from, to, gate) => pierces(xyz, from, to, gate),
})

/** Neither form of the procedure succeeds wherever the other does, and planning changes nothing: both are tried. */
function swapThrough(trial: Trial, channel: Channel): boolean {
  const swaps = planSwaps(channel, true) ?? planSwaps(channel, false)
  for (const { gate } of swaps ?? []) {
    trial.apply(flipsAround(trial.mesh, gate, (corner) => corner === gate[2])[0])
  }
  return swaps !== null
}

function tryFlips(trial: Trial, start: number, end: number): SegmentOutcome {
  const { mesh, changes } = trial
  const path = [start]
  for (let from = start; from !== end;) {
    const trace = traceSegment(mesh, from, end)
    if (trace.kind === 'edge') {
      if (!removeEdge(trial, trace.edge, from)) return { kind: 'notAchieved' }
    } else if (swapThrough(trial, channelIn(mesh.xyz, from, trace.vertex, trace.gates))) {
      path.push((from = trace.vertex))
    } else {
      const edge = trace.gates[0].filter((corner) => trace.gates.every((gate) => gate.includes(corner)))
      // The proposition speaks of the cells as they were found, not as flips for another piece have left them.
      return edge.length === 2 && changes.length === 0 ? { kind: 'impossible', edge } : { kind: 'notAchieved' }
    }
  }
  return { kind: 'inserted', flips: changes.length, path }
}

/** Tries to make the segment between two vertices a run of fixed edges. If it fails, the mesh is as it was. */
export function attemptSegment(mesh: Tetrahedra, start: number, end: number): SegmentOutcome {
  const trial = new Trial(mesh)
  const outcome = tryFlips(trial, start, end)
  if (outcome.kind !== 'inserted') trial.takeBack()
  else outcome.path.slice(1).forEach((vertex, i) => mesh.fixEdge(outcome.path[i], vertex))
  return outcome
}
