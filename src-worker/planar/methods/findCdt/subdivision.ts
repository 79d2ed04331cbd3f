// The paper's s-triangulation: a subdivision whose faces are triangles or have an E-point. It lives only while FIND_CDT
// runs, since the topology cannot hold a face of four sides, or a point that only one side of a segment has.
import { addTo } from '../../../geometry/lists'
import type { Recorder } from '../../recorder'
import { GHOST, NONE, type HalfEdgeId, type Topology, type VertexId } from '../../topology'
import { departure } from '../../trace'
import type { ExactPoints } from './exactPoints'
import { firstHits, type Hit, type Line } from './firstHits'

/** One direction of an edge, with its face to the left. */
export class Side {
  next: Side = this
  previous: Side = this
  /** None along a wall. */
  twin?: Side
  /** The wall that it is a part of. */
  wall?: Wall
  /** On an oc-edge: a half of the Delaunay edge that it was cut from. */
  cutFrom?: HalfEdgeId
  /** The wall whose MCUT it last bounded. */
  mcut?: Wall
  isRemoved = false

  constructor(public from: number) {}

  get to(): number {
    return this.next.from
  }
}

/** One side of a segment that is not a Delaunay edge: an h-edge, with the domain to its left. */
export interface Wall extends Line {
  first: Side
  last: Side
}

export function chain(...sides: Side[]): void {
  for (let i = 1; i < sides.length; i++) {
    sides[i - 1].next = sides[i]
    sides[i].previous = sides[i - 1]
  }
}

export function pair(one: Side, other: Side): void {
  one.twin = other
  other.twin = one
}

export function faceOf(first: Side): Side[] {
  const sides = [first]
  for (let side = first.next; side !== first; side = side.next) sides.push(side)
  return sides
}

export interface Subdivision {
  sides: Side[]
  walls: Wall[]
}

type Ray = Line & { edge: HalfEdgeId }

/**
 * DT_CE: cuts each Delaunay edge that crosses a segment back to its first crossing from either end.
 * Null when the segments cross, overlap or run through vertices.
 */
export function cutDelaunayEdges(
  topology: Topology,
  points: ExactPoints,
  segments: readonly Line[],
): Subdivision | null {
  const hits = hitsByHalfEdge(topology, points, segments)
  if (!hits) return null
  const byHalfEdge = Array.from({ length: 3 * topology.triangleSlots }, (_, edge) => new Side(topology.origin(edge)))
  const sides = byHalfEdge.filter((side) => side.from !== NONE)
  const landings = cutAtHits(topology, points, byHalfEdge, hits, sides)

  const walls: Wall[] = []
  const wallsAfterSpoke = new Map<HalfEdgeId, WallsAtVertex[]>()
  for (const segment of segments) {
    const { from, to } = segment
    if (topology.edgeBetween(from, to) !== NONE) continue
    const [left, right] = landings.get(segment) ?? [[], []]
    const both = [buildWall(points, from, to, left, sides), buildWall(points, to, from, right, sides)]
    both.forEach((leaving, i) => {
      const spoke = departure(topology, leaving.from, leaving.to, Infinity)
      addTo(wallsAfterSpoke, spoke, { leaving, arriving: both[1 - i] })
      walls.push(leaving)
    })
  }
  linkRoundVertices(topology, points, byHalfEdge, wallsAfterSpoke)
  if (topology.recorder) narrate(topology.recorder, topology, points, hits, walls)
  return { sides, walls }
}

/** Pairs the sides, and adds to `sides` one back from each E-point. Returns those by segment, its left and right apart. */
function cutAtHits(
  topology: Topology,
  points: ExactPoints,
  byHalfEdge: Side[],
  hits: Map<HalfEdgeId, Hit<Line>>,
  sides: Side[],
): Map<Line, [Side[], Side[]]> {
  const landings = new Map<Line, [Side[], Side[]]>()
  byHalfEdge.forEach((side, edge) => {
    const hit = hits.get(edge)
    if (!hit) return void (side.twin = byHalfEdge[topology.twin(edge)])
    const back = new Side(hit.point)
    pair(side, back)
    side.cutFrom = back.cutFrom = edge
    sides.push(back)
    if (!landings.has(hit.wall)) landings.set(hit.wall, [[], []])
    landings.get(hit.wall)![Number(points.turn(hit.wall.from, hit.wall.to, side.from) < 0)].push(back)
  })
  return landings
}

/** The two sides of a segment, seen from one of its ends. */
interface WallsAtVertex {
  leaving: Wall
  arriving: Wall
}

/** Around each vertex, a side that arrives is followed by the one that leaves just clockwise of it. */
function linkRoundVertices(
  topology: Topology,
  points: ExactPoints,
  byHalfEdge: Side[],
  wallsAfterSpoke: Map<HalfEdgeId, WallsAtVertex[]>,
): void {
  byHalfEdge.forEach((side, spoke) => {
    if (side.from === NONE) return
    const between = (wallsAfterSpoke.get(spoke) ?? []).sort((a, b) =>
      points.turn(side.from, b.leaving.to, a.leaving.to),
    )
    let clockwise = side
    for (const { leaving, arriving } of between) {
      chain(arriving.last, clockwise)
      clockwise = leaving.first
    }
    chain(byHalfEdge[topology.around(spoke)].twin!, clockwise)
  })
}

function hitsByHalfEdge(
  topology: Topology,
  points: ExactPoints,
  segments: readonly Line[],
): Map<HalfEdgeId, Hit<Line>> | null {
  const taken = new Set(
    segments.flatMap(({ from, to }) => [topology.edgeBetween(from, to), topology.edgeBetween(to, from)]),
  )
  const rays: Ray[] = []
  for (let edge = 0; edge < 3 * topology.triangleSlots; edge++) {
    const [from, to] = [topology.origin(edge), topology.target(edge)]
    if (from > GHOST && to > GHOST && points.compare(from, to) < 0 && !taken.has(edge)) rays.push({ from, to, edge })
  }
  const forward = firstHits(points, segments, rays, 1)
  const backward = forward && firstHits(points, segments, [...forward.keys()], -1)
  if (!forward || !backward) return null
  const hits = new Map<HalfEdgeId, Hit<Line>>()
  for (const [ray, hit] of forward) hits.set(ray.edge, hit).set(topology.twin(ray.edge), backward.get(ray)!)
  return hits
}

/** `landings` are the sides that leave the wall's E-points. */
function buildWall(points: ExactPoints, from: VertexId, to: VertexId, landings: Side[], sides: Side[]): Wall {
  const first = new Side(from)
  const wall: Wall = { from, to, first, last: first }
  first.wall = wall
  sides.push(first)
  for (const back of landings.sort((a, b) => points.compare(a.from, b.from) * points.compare(to, from))) {
    const onward = new Side(back.from)
    onward.wall = wall
    chain(wall.last, back)
    chain(back.twin!, onward)
    sides.push((wall.last = onward))
  }
  return wall
}

function narrate(
  recorder: Recorder,
  topology: Topology,
  { xy }: ExactPoints,
  hits: Map<HalfEdgeId, Hit<Line>>,
  walls: Wall[],
): void {
  for (const [edge, { point }] of hits) {
    if (edge < topology.twin(edge)) recorder.remove(xy, topology.origin(edge), topology.target(edge))
    recorder.add(xy, topology.origin(edge), point)
  }
  for (const { from, to } of walls) if (from < to) recorder.add(xy, from, to)
  recorder.step('DT_CE: lay the segments, and cut the edges that cross them back to E-points')
}
