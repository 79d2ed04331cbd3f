// Gonzalez and Razzazi's FIND_CDT. Each side of a segment is an h-edge of its own, so it serves any segments, not only
// the borders of a polygon and its holes.
import { flipToDelaunay } from '../../delaunayRule'
import { replaceTriangles } from '../../replaceTriangles'
import { firstEdgeOf, NONE, type HalfEdgeId, type Topology, type VertexId } from '../../topology'
import { incremental } from '../incremental'
import type { Method } from '../method'
import { ExactPoints } from './exactPoints'
import type { Line } from './firstHits'
import { triangulateFace } from './polygonCdt'
import { chain, cutDelaunayEdges, faceOf, type Side, type Subdivision, type Wall } from './subdivision'

class FindCdt {
  constructor(
    private readonly topology: Topology,
    private readonly points: ExactPoints,
    private readonly subdivision: Subdivision,
  ) {}

  /** Returns the corners of all the triangles. */
  run(): VertexId[] {
    const { sides, walls } = this.subdivision
    const { recorder } = this.topology
    for (const wall of walls) {
      if (wall.first === wall.last) continue
      recorder?.beginGoal(this.points.xy, wall.from, wall.to)
      this.getCut(wall)
      this.getMcut(wall)
      this.fill(wall.first)
    }
    recorder?.endGoal()
    // A face that no Delaunay edge enters from any corner has no E-point, and so has been in no CUT.
    for (const { first } of walls) if (first.next.next.next !== first) this.fill(first)
    const isFirstOfFace = (side: Side): boolean =>
      !side.isRemoved && side.from < side.to && side.from < side.previous.from
    return sides.filter(isFirstOfFace).flatMap((side) => [side.from, side.to, side.previous.from])
  }

  /** Removes the wall's E-points with their edges. */
  private getCut(wall: Wall): void {
    while (wall.first !== wall.last) this.remove(wall.first.next)
    this.topology.recorder?.step('GET_CUT: remove the E-points of a segment, and their edges')
  }

  /** Widens the CUT along other walls until each oc-edge on its rim can be made a perpendicular g-edge. */
  private getMcut(wall: Wall): void {
    const rim: Side[] = []
    const annex = (first: Side): void => {
      for (const side of faceOf(first)) {
        side.mcut = wall
        if (side.cutFrom !== undefined) rim.push(side)
      }
    }
    annex(wall.first)
    if (rim.length === 0) return
    for (const side of rim) {
      if (side.isRemoved || side.cutFrom === undefined) continue
      if (this.makePerpendicular(this.points.isEPoint(side.from) ? side : side.twin!)) continue
      // With the MCUT on both its sides, this edge is all that holds its vertex to the rim.
      if (side.twin!.mcut === wall) continue
      annex(side.twin!)
      this.remove(side)
    }
    this.topology.recorder?.step('GET_MCUT: widen the CUT to edges that stand square on other segments')
  }

  /** Slides an oc-edge's E-point to the foot of its vertex, if that passes no other point and stays in an empty circle. */
  private makePerpendicular(back: Side): boolean {
    const { points, topology } = this
    const out = back.twin!
    const [before, after] = [back.previous, out.next]
    if (!before.wall || !after.wall) return false
    const foot = points.addFoot(out.from, before.wall.from, before.wall.to)
    if (points.compare(before.from, foot) * points.compare(foot, after.to) <= 0) return false
    const holdsFoot = (edge: HalfEdgeId): boolean =>
      points.inCircle(topology.origin(edge), topology.target(edge), topology.apex(edge), foot) > 0
    if (!holdsFoot(back.cutFrom!) && !holdsFoot(topology.twin(back.cutFrom!))) return false
    topology.recorder?.remove(points.xy, out.from, back.from)
    topology.recorder?.add(points.xy, out.from, foot)
    back.from = after.from = foot
    back.cutFrom = out.cutFrom = undefined
    return true
  }

  /** An edge between two E-points, which the paper calls an n-edge, is left out: its two triangles stay one face. */
  private fill(first: Side): void {
    const { points, topology } = this
    for (const diagonal of triangulateFace(points, faceOf(first))) {
      topology.recorder?.add(points.xy, diagonal.from, diagonal.to)
      this.subdivision.sides.push(diagonal, diagonal.twin!)
      if (points.isEPoint(diagonal.from) && points.isEPoint(diagonal.to)) this.remove(diagonal)
    }
    topology.recorder?.step('XCDT: triangulate the polygon')
  }

  /** Removes an edge, and with it an E-point that has no other. */
  private remove(side: Side): void {
    const twin = side.twin!
    this.topology.recorder?.remove(this.points.xy, side.from, twin.from)
    side.isRemoved = twin.isRemoved = true
    const joints = [
      [side.previous, twin.next],
      [twin.previous, side.next],
    ]
    for (const [before, after] of joints) chain(before, after)
    for (const [before, after] of joints) {
      if (!this.points.isEPoint(after.from) || !before.wall || !after.wall) continue
      chain(before, after.next)
      after.isRemoved = true
      if (after.wall.last === after) after.wall.last = before
    }
  }
}

/** Brings segments into a Delaunay triangulation as edges. False, with nothing done, unless they meet only at their ends. */
function findCdt(topology: Topology, segments: readonly Line[]): boolean {
  const points = new ExactPoints(topology)
  const subdivision = cutDelaunayEdges(topology, points, segments)
  if (!subdivision) return false
  const corners = new FindCdt(topology, points, subdivision).run()
  const { recorder } = topology
  topology.recorder = undefined
  replaceTriangles(
    topology,
    [...Array(topology.triangleSlots).keys()].filter((triangle) => topology.origin(firstEdgeOf(triangle)) !== NONE),
    corners,
  )
  topology.recorder = recorder
  return true
}

function addAllSegments(topology: Topology, ends: Int32Array, addOneByOne: () => void): void {
  const distinct = new Map<number, Line>()
  for (let i = 0; i < ends.length; i += 2) {
    const [from, to] = [Math.min(ends[i], ends[i + 1]), Math.max(ends[i], ends[i + 1])]
    if (from !== to && from !== NONE) distinct.set(from * topology.vertexSlots + to, { from, to })
  }
  const isClean = findCdt(topology, [...distinct.values()])
  // After FIND_CDT this only marks edges. For segments that cross, it first has to find the pieces that FIND_CDT needs.
  addOneByOne()
  if (!isClean) findCdtOfPieces(topology)
  // Where points are cocircular, the ties have yet to be broken by the common rule.
  flipToDelaunay(
    topology,
    topology.edgesWhere(() => true),
  )
}

function findCdtOfPieces(topology: Topology): void {
  const edges = topology.edgesWhere((edge) => topology.pieces[edge] !== 0)
  const pieces = edges.map((edge) => ({
    from: topology.origin(edge),
    to: topology.target(edge),
    piece: topology.pieces[edge],
  }))
  for (const edge of edges) topology.setPiece(edge, 0)
  flipToDelaunay(topology, edges)
  if (!findCdt(topology, pieces)) throw new Error('The pieces of a triangulation cross each other.')
  for (const { from, to, piece } of pieces) topology.setPiece(topology.edgeBetween(from, to), piece)
}

/** For a single segment the CUT is the two sides of its corridor, so local edits are those of `incremental`. */
export const findCdtMethod: Method = { ...incremental, addAllSegments }
