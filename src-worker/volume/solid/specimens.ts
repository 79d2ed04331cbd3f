// When a thorough collection finds no instance of a class alive, V8 forgets its layout and drops all the code that was
// compiled for it. Compiling takes half the time of a small solid, so one tiny instance of each busy class is kept.
import { DelaunayInserter } from '../delaunay'
import { NearPairs } from '../surface/nearPairs'
import { VOID, type Surface } from '../surface/surface'
import { TiltedBox } from '../surface/tiltedBox'
import { qualityGoal } from './improve/goals'
import { Mender } from './improve/mender'
import { Smoother } from './improve/smooth'
import { ExactPoints } from './recover/exactPoints'
import { GiftWrapper } from './recover/giftWrap'
import { hullOf } from './recover/recoverSurface'
import { SegmentCutter } from './recover/segments'
import { SheetInserter } from './recover/sheets'
import { Refiner } from './refine'
import { Seams } from './seams/seams'
import { emptyChange } from './solid'
import { Targets } from './targets'
import { Tiles } from './tiles'
import { Trial } from './trial'

const TETRAHEDRON: Surface = {
  points: Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1),
  triangles: Uint32Array.of(0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3),
  behind: new Int32Array(4),
  inFront: new Int32Array(4).fill(VOID),
  bodies: [{ label: 1 }],
  labels: new Int32Array(4),
  innerPoints: new Uint32Array(),
}

const kept: { specimens?: object[] } = {}

/** For after a filling, since work changes the layouts. */
export function keepSpecimens(): void {
  const solid = hullOf(TETRAHEDRON)
  const points = new ExactPoints(solid)
  const seams = new Seams(solid, TETRAHEDRON, [])
  const targets = new Targets(solid, TETRAHEDRON, {})
  const goal = qualityGoal(solid, targets)
  const limits = { keepBoundary: false, mayAdd: () => false }
  kept.specimens = [
    new NearPairs(TETRAHEDRON),
    new TiltedBox(TETRAHEDRON, [0]),
    new Tiles(TETRAHEDRON),
    new DelaunayInserter(solid.mesh),
    new SegmentCutter(solid, points),
    new SheetInserter(solid, points),
    new GiftWrapper(points, [], []),
    new Trial(solid),
    new Refiner(solid, seams, targets, limits),
    new Mender(solid, goal, limits),
    new Smoother(solid, goal, emptyChange()),
  ]
}
