import type { Replay } from '../../geometry/replay'
import { build } from '../../planar/build'
import { methodNamed } from '../../planar/methods/methods'
import { pinEdges } from '../../planar/edit/pins'
import { Recorder } from '../../planar/recorder'
import { checkOptions } from '../checkOptions'
import type { SketchEdit } from '../sketch/edits'
import type { Sketch } from '../sketch/sketch'
import { flatten } from './flatten'
import { LiveMesh } from './liveMesh'
import { closeGaps } from './snap'

/** The steps by which the sketch's method triangulates its convex hull. */
export function replayMethod(input: Sketch): Replay {
  checkOptions(input.settings, 2)
  const { snap, method } = input.settings
  const sketch = snap ? closeGaps(input, snap).sketch : input
  const recorder = new Recorder()
  const built = build(flatten(sketch), { method: methodNamed(method), recorder })
  if (built) pinEdges(built, sketch)
  return recorder.toReplay()
}

/** The steps by which edits change the triangulation; for edits that are not local, those that build the new one. */
export function replayEdits(sketchBefore: Sketch, edits: readonly SketchEdit[]): Replay {
  const live = new LiveMesh(structuredClone(sketchBefore))
  const topology = live.layout?.cdt.topology
  const recorder = new Recorder()
  topology
    ?.edgesWhere(() => true)
    .forEach((edge) => recorder.add(topology.xy, topology.origin(edge), topology.target(edge)))
  recorder.begin()
  live.apply(edits, recorder)
  return topology && live.layout?.cdt.topology === topology ? recorder.toReplay() : replayMethod(live.sketch)
}
