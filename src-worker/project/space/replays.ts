import type { Replay } from '../../geometry/replay'
import { attemptSegment } from '../../volume/segments/insertSegment'
import { liftInsertion } from '../../volume/segments/lifting'
import { EdgeRecorder } from '../../volume/recorder'
import type { ChangeListener } from '../../volume/tetrahedra'
import { LiveMesh } from '../plane/liveMesh'
import type { PointPair, Sketch } from '../sketch/sketch'
import { fillSpace } from './fill'
import { sceneOf } from './meshSpace'

/** A replay with three coordinates to a point. */
export interface SpaceReplay extends Replay {
  dimension: 3
}

const replayOf = (
  points: Float64Array,
  { initialEdges, steps }: Pick<EdgeRecorder, 'initialEdges' | 'steps'>,
): SpaceReplay => ({
  dimension: 3,
  points,
  initialEdges: Uint32Array.from(initialEdges),
  steps,
})

/** Every insertion and flip that makes the sketch's mesh. */
export function replaySpaceMethod(sketch: Sketch): SpaceReplay {
  const recorder = new EdgeRecorder()
  return replayOf(fillSpace(sceneOf(sketch), sketch.settings, { onChange: recorder.listener }).xyz, recorder)
}

/** The flips that insert one segment, among just the cells that they change. */
export function replaySegment(sketch: Sketch, id: number): SpaceReplay {
  const scene = sceneOf(sketch)
  const segments = scene.segments?.map((segment, other) => (other < id || segment?.addPoints ? segment : null))
  const { mesh, xyz, standIns } = fillSpace({ ...scene, segments }, sketch.settings)
  const changes: Parameters<ChangeListener>[] = []
  mesh.listener = (...change) => changes.push(change)
  const { a, b } = sketch.segments[id]!
  attemptSegment(mesh, standIns[a], standIns[b])
  const recorder = new EdgeRecorder(cellsFirstMet(changes))
  for (const change of changes) recorder.listener(...change)
  for (const step of recorder.steps) step.focus = [a, b]
  return replayOf(xyz, recorder)
}

/** The cells that changes took away without having made them. */
function cellsFirstMet(changes: Parameters<ChangeListener>[]): number[] {
  const cellsOf = (corners: readonly number[]): number[][] =>
    Array.from({ length: corners.length / 4 }, (_, cell) => corners.slice(4 * cell, 4 * cell + 4))
  const made = new Set<string>()
  return changes.flatMap(([, before, after]) => {
    const met = cellsOf(before).filter((cell) => !made.has(cell.join()))
    for (const cell of cellsOf(after)) made.add(cell.join())
    return met.flat()
  })
}

/** The insertion of a segment between two points of a plane sketch, lifted into space. One that is there is taken out first. */
export function replayLifting(sketch: Sketch, ends: PointPair): SpaceReplay {
  const segments = sketch.segments.map((other) =>
    other && ends.includes(other.a) && ends.includes(other.b) ? null : other,
  )
  const { points, cells, flips } = liftInsertion(new LiveMesh({ ...sketch, segments }).hullDraft(), ...ends)
  // The plane loses an edge with each swap. In space that edge stays, under the new one.
  const steps = flips.map(({ lostEdge, newEdge }) => ({
    note: 'Flip 2-3, which from above is a swap of the marked edge',
    removed: [],
    added: newEdge,
    focus: lostEdge,
  }))
  return replayOf(points, { initialEdges: new EdgeRecorder(cells).initialEdges, steps })
}
