import { ArrowUpFromLine } from '@lucide/vue'
import type { Replay } from '../../src-worker/geometry/replay'
import type { PointPair } from '../../src-worker/project/sketch/sketch'
import type { Command } from '../commands/command'
import { useDocument } from '../stores/document'
import { useReplay } from '../stores/replay'
import { useSelection } from '../stores/selection'

/** A lifting is one, though its project is plane. */
export const isSpaceReplay = (replay: Replay | undefined): boolean => replay !== undefined && 'dimension' in replay

/** The ends of the one straight segment that is selected, or else the two selected points. */
function selectedEnds(): PointPair | undefined {
  const { points, segments } = useSelection()
  const segment = segments.size === 1 ? useDocument().sketch.segments[[...segments][0]] : null
  if (segment) return segment.curve ? undefined : [segment.a, segment.b]
  return points.size === 2 ? ([...points] as PointPair) : undefined
}

export const liftCommand: Command = {
  id: 'mesh.lift',
  label: 'Lift the Segment into Space',
  menu: ['Mesh', 'replay'],
  icon: ArrowUpFromLine,
  enabled: () => selectedEnds() !== undefined,
  run: () => useReplay().start('Lifting', (engine) => engine.replayLifting(useDocument().sketch, selectedEnds()!)),
}
