// Takes the added vertices off the surface again. One that cannot slide away along its segment is replaced by a vertex
// just inside each body that meets there (after George, Borouchaki and Saltel 2003):
//
//    u----v----w        u---------w      The walls at v are cut anew without it, and p is joined to them and to
//     \   |   /    ->    \ `-p-' /       the far faces of v's cells.
//      \  |  /            \  |  /
import { lengthOf, type Vec3 } from '../../../geometry/vector'
import { normalOf, placeOf } from '../../points'
import { cellOf, faceOf, type CellId } from '../../tetrahedra'
import { coneFrom, planCollapse, wearAway } from '../improve/collapse'
import { commit } from '../improve/commit'
import { ANY_COST, costWithin, FLAT, thicknessGoal, type Goal } from '../improve/goals'
import { Mender } from '../improve/mender'
import { cheapestCut } from '../improve/polygon'
import { Smoother } from '../improve/smooth'
import { ALL_DIRECTIONS, starOf, type Spoke, type Star } from '../improve/star'
import { squaredDistance } from '../shape'
import { addCell, emptyChange, NO_WALL, type Change, type Solid } from '../solid'
import { plus, unit } from '../vectors'

/** The depth of a new vertex is sought among this many halvings of the longest edge at the old one. */
const HALVINGS = 40
/** A cost of `thicknessGoal` that a collapse or a new vertex may have in each round; the last takes any that is sound. */
const COST_LIMITS = [30, 300, 3000, FLAT ** -0.5, FLAT ** -0.5, Infinity]

/** The triangles, three corners each, that cover the spokes of one facet without their vertex. */
function cutAnew(solid: Solid, { vertex, creases }: Star, spokes: Spoke[]): number[] | undefined {
  const { xyz } = solid.mesh
  const [{ facet, a, b }] = spokes
  const polygon = [creases[0]]
  while (polygon.at(-1) !== creases[1]) {
    const ends = spokes.filter(({ a, b }) => a === polygon.at(-1) || b === polygon.at(-1)).flatMap(({ a, b }) => [a, b])
    const next = ends.find((end) => !polygon.includes(end))
    if (next === undefined) return undefined
    polygon.push(next)
  }
  if (polygon.indexOf(a) > polygon.indexOf(b)) polygon.reverse()
  const thinness = (p: number, q: number, r: number): number =>
    solid.canCover(facet, [vertex, a, b], [p, q, r])
      ? (squaredDistance(xyz, p, q) + squaredDistance(xyz, q, r) + squaredDistance(xyz, r, p)) /
        lengthOf(normalOf(xyz, p, q, r))
      : Infinity
  return cheapestCut(polygon, thinness, Infinity)?.corners
}

/** The cells at a vertex, in groups that walls keep apart. */
function wedgesOf({ mesh, walls }: Solid, { vertex, cone }: Star): Set<CellId>[] {
  const wedges: Set<CellId>[] = []
  for (const first of cone.old) {
    if (wedges.some((wedge) => wedge.has(first))) continue
    const wedge = new Set([first])
    for (const cell of wedge) {
      for (let face = faceOf(cell, 0); face < faceOf(cell, 4); face++) {
        if (mesh.apex(face) !== vertex && walls[face] === NO_WALL) wedge.add(cellOf(mesh.twin(face)))
      }
    }
    wedges.push(wedge)
  }
  return wedges
}

/** A wedge's cells and a cell on each of its new walls, all still ending at the old vertex; and the way inward. */
function coverWedge(solid: Solid, star: Star, wedge: Set<CellId>, covers: Map<number, number[]>): [Change, Vec3] {
  const { mesh } = solid
  const cone = emptyChange([...wedge])
  const body = solid.bodies[cone.old[0]]
  for (const cell of wedge) {
    const base = mesh.faceOpposite(cell, star.vertex)
    addCell(cone, mesh.a(base), mesh.b(base), mesh.c(base), star.vertex, body)
  }
  let inward: Vec3 = [0, 0, 0]
  for (const { face, a, b, facet } of star.spokes) {
    if (!wedge.has(cellOf(face)) || (a !== star.creases[0] && b !== star.creases[0])) continue
    const facing = solid.facing(star.vertex, a, b, facet)
    inward = plus(inward, solid.facets[facet].normal, facing)
    const corners = covers.get(facet)!
    for (let at = 0; at < corners.length; at += 3) {
      const [p, q, r] = corners.slice(at, at + 3)
      if (solid.facing(p, q, r, facet) === facing) addCell(cone, p, q, r, star.vertex, body)
      else addCell(cone, q, p, r, star.vertex, body)
    }
  }
  return [cone, unit(inward)]
}

/** The cone from the next free vertex, at the best depth; null if that leaves a cell dearer than `limit`. */
function sink(solid: Solid, goal: Goal, cone: Change, inward: Vec3, limit: number): Change | null {
  const from = placeOf(solid.mesh.xyz, cone.corners[3])
  const sunk = coneFrom(cone, solid.propose(from))
  const reach = Math.sqrt(
    cone.corners.reduce((most, v) => Math.max(most, squaredDistance(solid.mesh.xyz, v, cone.corners[3])), 0),
  )
  let [total, best] = [Infinity, from]
  for (let halvings = 1; halvings <= HALVINGS; halvings++) {
    const at = plus(from, inward, reach * 2 ** -halvings)
    if (!Number.isFinite(lengthOf(at))) return null
    solid.propose(at)
    const cost = costWithin(goal, sunk, { total, each: Infinity })
    if (cost < total) [total, best] = [cost, at]
  }
  if (total === Infinity) return null
  solid.propose(best)
  const smoother = new Smoother(solid, goal, sunk)
  smoother.descend(ALL_DIRECTIONS)
  return smoother.dearest <= limit ? sunk : null
}

/** Takes up a vertex number for each wedge if it succeeds. */
function planSinking(solid: Solid, goal: Goal, star: Star, limit: number): Change | null {
  const change = emptyChange(star.cone.old)
  const covers = new Map<number, number[]>()
  for (const facet of new Set(star.spokes.map((spoke) => spoke.facet))) {
    const corners = cutAnew(
      solid,
      star,
      star.spokes.filter((spoke) => spoke.facet === facet),
    )
    if (!corners) return null
    covers.set(facet, corners)
    for (let at = 0; at < corners.length; at += 3) change.walls.push(...corners.slice(at, at + 3), facet)
  }
  const { vertexCount } = solid
  for (const wedge of wedgesOf(solid, star)) {
    const sunk = sink(solid, goal, ...coverWedge(solid, star, wedge, covers), limit)
    solid.vertexCount = sunk ? solid.vertexCount + 1 : vertexCount
    if (!sunk) return null
    change.corners = change.corners.concat(sunk.corners)
    change.bodies = change.bodies.concat(sunk.bodies)
  }
  return change
}

/** A vertex that will not come off stays on its segment. */
export function keepTriangles(solid: Solid): void {
  const goal = { ...thicknessGoal(solid), slack: 1 }
  const mender = new Mender(solid, goal, { keepBoundary: true, mayAdd: () => false })
  const takeOff = (vertex: number, limit: number): boolean => {
    const star = starOf(solid, vertex)
    if (star.spokes.length === 0) return true
    const budget = { ...ANY_COST, each: limit }
    const changed =
      commit(solid, planCollapse(solid, goal, star, budget), vertex) ?? wearAway(solid, goal, vertex, budget)
    const change =
      solid.has(vertex) && star.creases.length === 2 ? planSinking(solid, goal, starOf(solid, vertex), limit) : null
    if (change) solid.removed.add(vertex)
    // The next vertex finds room only if the cells here are not left flat.
    for (const cell of change ? solid.apply(change) : changed) {
      if (!solid.mesh.isSolid(cell) || !(goal.cost(...solid.mesh.cornersOf(cell), 0) > COST_LIMITS[0])) continue
      if (!mender.reconnect(cell)) mender.atCorners(cell, (corner) => mender.smooth(corner))
    }
    return !solid.has(vertex)
  }
  let left = solid.addedVertices()
  for (const limit of COST_LIMITS) left = left.filter((vertex) => !takeOff(vertex, limit))
}
