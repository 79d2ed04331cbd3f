import { FacePainter } from '../../planar/edit/repaint'
import { GHOST, next, triangleOf, type TriangleId } from '../../planar/topology'
import { regionsToMesh, type Workings } from './meshPlane'
import { findRegions, type Region, type Regions } from './regions'
import { faceTargetOf } from './targets'

const HOLE: Region = { solid: false, label: 0, seeds: [] }
const WHOLE_HULL: Region[] = [HOLE, { ...HOLE, solid: true }]

/**
 * Keeps `topology.faces` right while segments move. Regions that are meshed alike are one face, so that the hull's
 * pockets can come and go, and face 0 is all that is not meshed.
 */
export class MovingRegions {
  /** By face. */
  readonly labels: number[] = []
  private readonly faceByKind = new Map<string, number>()
  private painter: FacePainter

  constructor(private readonly workings: Workings) {
    if (workings.workpiece) workings.workpiece.targets.byFace = []
    this.painter = this.adopt(workings.regions)
  }

  /**
   * Paints the touched triangles, and adds to them those that the segments have swept over. False where that takes more
   * than a look at the neighbours, as when segments cross: `findAnew` must then follow.
   */
  repaint(movedSegments: number[], touched: Set<TriangleId>): boolean {
    return movedSegments.every((segment) => this.painter.knowsSidesOf(segment)) && this.painter.repaint(touched)
  }

  /** Goes over every triangle, as meshing does. Refuses a sketch with nothing solid. */
  findAnew(): void {
    this.painter = this.adopt(this.workings.workpiece ? this.regionsWithinFrame() : regionsToMesh(this.workings.layout))
  }

  /** Refinement has put a frame round the sketch, and closed all that it meshes: what is open to the frame is not. */
  private regionsWithinFrame(): Regions {
    const { layout } = this.workings
    const { topology } = layout.cdt
    const regions = regionsToMesh(layout) ?? findRegions(layout, true)
    for (const spoke of topology.star(GHOST)) {
      const rim = topology.twin(next(spoke))
      if (topology.pieces[rim] === 0) regions.byFace[regions.faceOfTriangle[triangleOf(rim)]] = HOLE
    }
    return regions
  }

  private adopt(regions: Regions | null): FacePainter {
    const { layout, workpiece } = this.workings
    const { cdt, sketch } = layout
    const { topology } = cdt
    const merged = (regions?.byFace ?? WHOLE_HULL).map((region, face) => this.faceOf(face === 0 ? HOLE : region))
    const faces = new Int32Array(topology.corners.length / 3)
    for (let triangle = 0; triangle < topology.triangleSlots; triangle++) {
      if (topology.isReal(triangle)) faces[triangle] = merged[regions?.faceOfTriangle[triangle] ?? 1]
    }
    topology.faces = faces
    const hullBounds = !workpiece && (!regions || sketch.settings.hull === true || layout.flat.sources.length === 0)
    return new FacePainter(cdt, hullBounds)
  }

  private faceOf(region: Region): number {
    const { layout, workpiece } = this.workings
    const target = faceTargetOf(layout.sketch.settings, region)
    const kind = region.solid ? JSON.stringify([region.label, workpiece && target]) : ''
    if (!this.faceByKind.has(kind)) {
      this.faceByKind.set(kind, this.labels.push(region.label) - 1)
      workpiece?.targets.byFace.push(target)
    }
    return this.faceByKind.get(kind)!
  }
}
