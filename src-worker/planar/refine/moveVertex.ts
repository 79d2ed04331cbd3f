// Moving added vertices: to mend cells without a new vertex (Erten and Üngör's relocation), and to smooth.
import { TUNE } from './tune'
import { turn } from '../../geometry/predicates'
import { nearestFraction } from '../../geometry/vector'
import { squaredDistance } from '../cellMeasures'
import { flipToDelaunay, needsFlip } from '../delaunayRule'
import { GHOST, next, type HalfEdgeId, type VertexId } from '../topology'
import { FIXED, FREE, twiceAreaOf, type Workpiece } from './workpiece'

const SWEEPS = +(TUNE.SW ?? 12)
/** Aiming a little beyond the target gets there in a finite number of sweeps. */
const AIM_MARGIN = (+(TUNE.AM ?? 0.7) * Math.PI) / 180

/** Moves a vertex to where none of its cells has a defect, if it finds such a place. */
export function relocate(workpiece: Workpiece, vertex: VertexId): boolean {
  const { topology, kinds } = workpiece
  if (kinds[vertex] === FIXED || workpiece.wedges.has(vertex)) return false
  const star = topology.star(vertex)
  const cells = kinds[vertex] === FREE ? star : star.filter((edge) => workpiece.targetAt(edge).solid)
  if (cells.length * workpiece.radians > 2 * Math.PI) return false
  const rails = kinds[vertex] === FREE ? [] : star.filter((edge) => topology.pieces[edge] !== 0)
  const place = findPlace(
    workpiece,
    vertex,
    cells,
    rails.map((edge) => topology.target(edge)),
  )
  if (!place) return false
  const [x, y] = rails.length > 0 ? workpiece.targets.truePlace(workpiece.cdt.segmentOn(rails[0]), ...place) : place
  if (!tryMove(workpiece, vertex, x, y, star, () => cells.every((edge) => workpiece.defectsAt(edge) === 0)))
    return false
  workpiece.reviewStar(vertex)
  return true
}

/**
 * A cell on the rim edge ab is good where its tip lies in a disc and two half-planes. All these are convex, so going
 * to the nearest point of each in turn ends in all of them, if they have a point in common.
 */
function findPlace(
  workpiece: Workpiece,
  vertex: VertexId,
  cells: HalfEdgeId[],
  rails: VertexId[],
): [number, number] | null {
  const { xy, corners } = workpiece.topology
  const sine = Math.sin(workpiece.radians + AIM_MARGIN)
  const cosine = Math.cos(workpiece.radians + AIM_MARGIN)
  const [startX, startY] = [xy[2 * vertex], xy[2 * vertex + 1]]
  let x = 0
  let y = 0
  for (let sweep = 0, moved = true; sweep < SWEEPS && moved; sweep++) {
    moved = false
    for (const edge of cells) {
      const a = corners[next(edge)]
      const b = corners[next(next(edge))]
      const ax = xy[2 * a] - startX
      const ay = xy[2 * a + 1] - startY
      const dx = xy[2 * b] - xy[2 * a]
      const dy = xy[2 * b + 1] - xy[2 * a + 1]
      // In the frame where the rim edge runs from (0, 0) to (1, 0).
      const scale = 1 / (dx * dx + dy * dy)
      let u = ((x - ax) * dx + (y - ay) * dy) * scale
      let v = ((y - ay) * dx - (x - ax) * dy) * scale
      const atA = Math.max(u * sine - v * cosine, 0)
      u -= atA * sine
      v += atA * cosine
      const atB = Math.max((1 - u) * sine - v * cosine, 0)
      u += atB * sine
      v += atB * cosine
      const centre = cosine / (2 * sine)
      const shrink = Math.min(1 / (2 * sine * Math.sqrt((u - 0.5) ** 2 + (v - centre) ** 2)), 1)
      if (atA + atB === 0 && shrink === 1) continue
      u = 0.5 + (u - 0.5) * shrink
      v = centre + (v - centre) * shrink
      x = ax + u * dx - v * dy
      y = ay + u * dy + v * dx
      moved = true
      if (rails.length === 0) continue
      const [px, py, qx, qy] = [
        xy[2 * rails[0]] - startX,
        xy[2 * rails[0] + 1] - startY,
        xy[2 * rails[1]] - startX,
        xy[2 * rails[1] + 1] - startY,
      ]
      const fraction = nearestFraction(x, y, px, py, qx, qy)
      x = px + fraction * (qx - px)
      y = py + fraction * (qy - py)
    }
  }
  return Number.isFinite(x + y) ? [startX + x, startY + y] : null
}

/** Moves a vertex if its triangles stay proper and `isBetter` then holds, and restores the Delaunay rule. */
function tryMove(
  workpiece: Workpiece,
  vertex: VertexId,
  x: number,
  y: number,
  star: HalfEdgeId[],
  isBetter: () => boolean,
): boolean {
  const { topology } = workpiece
  const { xy } = topology
  const [oldX, oldY] = [xy[2 * vertex], xy[2 * vertex + 1]]
  workpiece.place(vertex, x, y)
  if (!star.every((edge) => turn(xy, vertex, topology.target(edge), topology.apex(edge)) > 0) || !isBetter()) {
    workpiece.place(vertex, oldX, oldY)
    return false
  }
  const doubtful: HalfEdgeId[] = []
  for (const edge of star) {
    if (needsFlip(topology, edge)) doubtful.push(edge)
    if (needsFlip(topology, next(edge))) doubtful.push(next(edge))
  }
  // A flip never lowers the smallest angle, but it can make a cell too large.
  flipToDelaunay(topology, doubtful, (edge) => {
    workpiece.review(edge)
    workpiece.review(topology.twin(edge))
  })
  return true
}

/** Moves each free vertex to the centre of its neighbours, where that raises the smallest angle of its cells. */
export function smooth(workpiece: Workpiece): void {
  const { topology, kinds } = workpiece
  const { xy, spokes } = topology
  for (let vertex = 1; vertex < topology.vertexSlots; vertex++) {
    if (kinds[vertex] !== FREE || spokes[vertex] < GHOST) continue
    const star = topology.star(vertex)
    let dx = 0
    let dy = 0
    for (const edge of star) {
      dx += (xy[2 * topology.target(edge)] - xy[2 * vertex]) / star.length
      dy += (xy[2 * topology.target(edge) + 1] - xy[2 * vertex + 1]) / star.length
    }
    if (dx * dx + dy * dy < 1e-4 * workpiece.squaredLength(star[0])) continue
    const before = smallestSineSquared(workpiece, star)
    const isBetter = (): boolean =>
      smallestSineSquared(workpiece, star) > before && star.every((edge) => workpiece.defectsAt(edge) === 0)
    tryMove(workpiece, vertex, xy[2 * vertex] + dx, xy[2 * vertex + 1] + dy, star, isBetter)
  }
}

function smallestSineSquared({ topology }: Workpiece, star: HalfEdgeId[]): number {
  const { xy } = topology
  let smallest = 1
  for (const edge of star) {
    const [a, b, c] = [topology.origin(edge), topology.target(edge), topology.apex(edge)]
    const [ab, bc, ca] = [squaredDistance(xy, a, b), squaredDistance(xy, b, c), squaredDistance(xy, c, a)]
    smallest = Math.min(smallest, twiceAreaOf(xy, a, b, c) ** 2 / Math.max(ab * bc, bc * ca, ca * ab))
  }
  return smallest
}
