// What goes wrong where the parts of a foreign mesh meet. Each cell fits its neighbours there, so the invariant
// checkers pass it; only the boundary as a whole shows it.
import Flatbush from 'flatbush'
import { nodesPerFacet, type Mesh } from '../../geometry/mesh'
import { orientation, turn } from '../../geometry/predicates'
import { problemAtPlaces, type Problem } from '../../geometry/problem'
import { distanceToSegment, nearestFraction } from '../../geometry/vector'
import { centreOfCell } from '../../project/meshReport'
import { cellOfSide, facetSides, NONE } from './cellSides'

/** A node this near to an edge, as a share of the edge's length, was most likely meant to be on it. */
const NEARLY_ON_EDGE = 1e-11

export function checkSeams(mesh: Mesh): { faults: Problem[]; warnings: Problem[] } {
  const { first, second } = facetSides(mesh)
  const outer = [...second.keys()].filter((facet) => second[facet] === NONE)
  const cornersOf = (facet: number): number[] => [
    ...mesh.facets.subarray(facet * nodesPerFacet(mesh)).subarray(0, mesh.dimension),
  ]
  const corners = Uint32Array.from(outer.flatMap(cornersOf))
  const placeOf = (point: number): number[] => [
    ...mesh.points.subarray(point * mesh.dimension).subarray(0, mesh.dimension),
  ]
  const doubled = repeats([...new Set(corners)].map(placeOf))
  const warnings = report('coincidentNodes', 'place has', 'places have', 'two nodes, so cells touch unjoined', doubled)
  if (mesh.dimension === 3 || corners.length === 0) return { faults: [], warnings }

  const boundary = new Boundary(mesh.points, corners)
  const { crossing, hanging, near } = boundary.contacts()
  const covered = boundary.edgeOfEachLoop().map((edge) => centreOfCell(mesh, cellOfSide(mesh, first[outer[edge]])))
  const overlaps = [...crossing.map(placeOf), ...covered.filter(([x, y]) => boundary.windingAround(x, y) > 1)]
  const faults = [
    ...report('overlappingCells', 'place has', 'places have', 'cells that overlap', overlaps),
    ...report('hangingNode', 'node lies', 'nodes lie', "inside another cell's edge", hanging.map(placeOf)),
  ]
  warnings.push(
    ...report('nearlyHangingNode', 'node lies', 'nodes lie', "all but on another cell's edge", near.map(placeOf)),
  )
  return { faults, warnings }
}

const report = (code: string, one: string, many: string, what: string, at: number[][]): Problem[] =>
  at.length > 0 ? [problemAtPlaces(code, `${one} ${what}`, `${many} ${what}`, at)] : []

/** Each place that is there more than once. */
function repeats(places: number[][]): number[][] {
  const seen = new Set<string>()
  const again = new Map<string, number[]>()
  for (const place of places) {
    if (seen.has(String(place))) again.set(String(place), place)
    seen.add(String(place))
  }
  return [...again.values()]
}

/** The boundary edges of a plane mesh, each with the mesh to its left. */
class Boundary {
  private readonly index: Flatbush

  constructor(
    private readonly xy: Float64Array,
    private readonly ends: Uint32Array,
  ) {
    this.index = new Flatbush(ends.length / 2)
    for (let edge = 0; 2 * edge < ends.length; edge++) this.index.add(...this.boxAround(edge))
    this.index.finish()
  }

  /** The points that start an edge which crosses another, that lie inside an edge, and that nearly do. */
  contacts(): Record<'crossing' | 'hanging' | 'near', number[]> {
    const { xy, ends } = this
    const [crossing, hanging, near] = [new Set<number>(), new Set<number>(), new Set<number>()]
    const parts = (a: number, b: number, c: number, d: number): boolean =>
      Math.sign(turn(xy, a, b, c)) * Math.sign(turn(xy, a, b, d)) < 0
    for (let edge = 0; 2 * edge < ends.length; edge++) {
      const [a, b] = [ends[2 * edge], ends[2 * edge + 1]]
      const line = this.lineOf(edge)
      for (const other of this.index.search(...this.boxAround(edge))) {
        const [c, d] = [ends[2 * other], ends[2 * other + 1]]
        if (parts(a, b, c, d) && parts(c, d, a, b)) crossing.add(c)
        const along = nearestFraction(xy[2 * c], xy[2 * c + 1], ...line)
        if (along <= NEARLY_ON_EDGE || along >= 1 - NEARLY_ON_EDGE) continue
        const side = turn(xy, a, b, c)
        if (side === 0) hanging.add(c)
        else if (side < 0 && distanceToSegment(xy[2 * c], xy[2 * c + 1], ...line) < this.slackOf(edge)) near.add(c)
      }
    }
    return { crossing: [...crossing], hanging: [...hanging], near: [...near] }
  }

  /** At least one edge of each loop. Loops that do not cross lie wholly inside each other or wholly outside. */
  edgeOfEachLoop(): number[] {
    const { ends } = this
    const leaving = new Map<number, number>()
    for (let edge = 0; 2 * edge < ends.length; edge++) leaving.set(ends[2 * edge], edge)
    const found: number[] = []
    for (const start of leaving.values()) {
      found.push(start)
      let edge: number | undefined = start
      for (; edge !== undefined; edge = leaving.get(ends[2 * edge + 1])) leaving.delete(ends[2 * edge])
    }
    return found
  }

  /** How many cells cover a place. */
  windingAround(x: number, y: number): number {
    let winding = 0
    for (const edge of this.index.search(x, y, Infinity, y)) {
      const [ax, ay, bx, by] = this.lineOf(edge)
      const rises = by > y
      if (ay > y !== rises && orientation(ax, ay, bx, by, x, y) * (rises ? 1 : -1) > 0) winding += rises ? 1 : -1
    }
    return winding
  }

  private lineOf(edge: number): [ax: number, ay: number, bx: number, by: number] {
    const [a, b] = [2 * this.ends[2 * edge], 2 * this.ends[2 * edge + 1]]
    return [this.xy[a], this.xy[a + 1], this.xy[b], this.xy[b + 1]]
  }

  private slackOf(edge: number): number {
    const [ax, ay, bx, by] = this.lineOf(edge)
    return NEARLY_ON_EDGE * Math.hypot(bx - ax, by - ay)
  }

  private boxAround(edge: number): [number, number, number, number] {
    const [ax, ay, bx, by] = this.lineOf(edge)
    const slack = this.slackOf(edge)
    return [Math.min(ax, bx) - slack, Math.min(ay, by) - slack, Math.max(ax, bx) + slack, Math.max(ay, by) + slack]
  }
}
