import { MeshError } from '../../geometry/problem'
import { PointSet } from '../../volume/pointSet'
import { applyEdits, type SketchEdit } from '../sketch/edits'
import { refinesSpace, spaceMethodOf } from '../sketch/settings'
import type { Sketch } from '../sketch/sketch'
import type { Filling } from './fill'

/** A local edit costs about as much as this many points do in a fresh start. */
const POINTS_PER_EDIT = 50

/** Whether the sketch asks for the Delaunay mesh of all its points and no more, which is what local edits keep. */
export const isPlainDelaunay = ({ settings, segments, labels, surface }: Sketch): boolean =>
  !surface &&
  !refinesSpace(settings) &&
  spaceMethodOf(settings) === 'cavity' &&
  settings.criterion !== 'solid-angle' &&
  !settings.snap &&
  !segments.some(Boolean) &&
  !labels.some(({ off }) => off)

/** A sketch in space under edit, and the Delaunay mesh of its points, which follows by local edits. */
export class LiveSpace {
  /** Built when next asked for, so that edits cost nothing here while the mesh comes from elsewhere. */
  private points?: PointSet

  constructor(private readonly sketch: Sketch) {}

  apply(edits: readonly SketchEdit[]): void {
    applyEdits(this.sketch, edits)
    const moves = edits.filter((edit) => edit.kind === 'point')
    const isWorthKeeping = isPlainDelaunay(this.sketch) && POINTS_PER_EDIT * moves.length < (this.points?.slots ?? 0)
    if (!isWorthKeeping) this.points = undefined
    for (const { id, at } of moves) this.points?.set(id, at)
  }

  /** What `fillSpace` gives for a sketch that `isPlainDelaunay`. Throws MeshError. */
  filling(): Filling {
    const points = (this.points ??= new PointSet(new Float64Array(this.sketch.points)))
    if (points.problem) throw new MeshError(points.problem.code, points.problem.message)
    const standIns = new Int32Array(points.slots).map((_, id) => points.standInOf(id))
    return { mesh: points.mesh, xyz: points.points(), standIns, added: [], segments: [], stuck: [], cycle: [] }
  }
}
