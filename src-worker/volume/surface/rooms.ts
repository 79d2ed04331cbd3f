// The rooms into which a surface parts space, whichever way its triangles face. Face `2t` is the back of triangle t
// and `2t + 1` its front. Faces that look into one room across an edge join into a lining. Each connected shell has
// one lining that looks outward; each of its others closes a room, and gives that room its number.
import { orientation, volumeSign } from '../../geometry/predicates'
import type { Vec3 } from '../../geometry/vector'
import { orient } from '../signs'
import { boxAbout, treeOfBoxes, type BoxTree } from './boxTree'
import { DisjointSets, type Numbered } from './disjointSets'
import { sidesAround } from './edgeRings'
import type { Mended } from './mend'
import { areaOf, centreOf, cornersOf, nextSide, previousSide, triangleOfSide, type Triangles } from './triangles'

export const OUTSIDE = -1

/** The sides on one edge, in the order in which their triangles stand about it, from the front of the first. */
function inTurn({ points, triangles }: Triangles, sides: number[]): number[] {
  if (sides.length < 3) return sides
  const [first, ...others] = sides
  const turn = (from: number, to: number): number =>
    Math.sign(
      orient(
        points,
        triangles[first],
        triangles[nextSide(first)],
        triangles[previousSide(from)],
        triangles[previousSide(to)],
      ),
    )
  return [first, ...others.sort((one, other) => turn(first, other) - turn(first, one) || turn(other, one))]
}

/** Which side of a→b the point is on, seen along x. On the line, it counts as moved by ε in y and by ε² in z. */
const sideSeenAlongX = (a: Vec3, b: Vec3, p: Vec3): number =>
  Math.sign(orientation(a[1], a[2], b[1], b[2], p[1], p[2]) || a[2] - b[2] || b[1] - a[1])

function rayCrosses(surface: Triangles, triangle: number, from: Vec3): boolean {
  const [a, b, c] = cornersOf(surface, triangle)
  const side = sideSeenAlongX(a, b, from)
  if (side === 0 || side !== sideSeenAlongX(b, c, from) || side !== sideSeenAlongX(c, a, from)) return false
  return side * orient(Float64Array.of(...a, ...b, ...c, ...from), 0, 1, 2, 3) < 0
}

interface Shell {
  outerLining: number
  largestTriangle: number
  /** An odd number of its triangles meet at some edge, so it has inner walls. */
  hasWalls: boolean
  isTwoSided: boolean
  /** The room that it stands in. */
  host: number
}

export class Rooms {
  private readonly liningOf: Int32Array
  private readonly shellOf: Int32Array
  private readonly shells: Shell[] = []
  /** Six times what each lining holds; negative for one that looks outward. */
  private readonly volumes: Float64Array
  private readonly shellTree: BoxTree

  constructor(
    private readonly surface: Mended,
    private readonly tree: BoxTree,
  ) {
    const { linings, shells, walled } = joinFaces(surface)
    this.liningOf = linings.setOf
    this.shellOf = shells.setOf
    this.volumes = new Float64Array(linings.count)
    this.measureShells()
    for (const triangle of walled) this.shells[this.shellOf[triangle]].hasWalls = true
    this.shellTree = treeOfShells(surface, shells)
    this.shells.forEach((shell, own) => (shell.host = this.roomAt(centreOf(surface, shell.largestTriangle), own)))
  }

  roomOfFace(face: number): number {
    const { outerLining, host } = this.shells[this.shellOf[face >> 1]]
    return this.liningOf[face] === outerLining ? host : this.liningOf[face]
  }

  /** The smallest room whose lining a ray from the point crosses an odd number of times. */
  roomAt(at: Vec3, ignoredShell = -1): number {
    const near = new Set<number>()
    this.shellTree.search(boxAbout(at, 0), (shell) => shell !== ignoredShell && near.add(shell))
    if (near.size === 0) return OUTSIDE
    const around = new Set<number>()
    this.tree.search([...at, Infinity, at[1], at[2]], (triangle) => {
      const shell = this.shellOf[triangle]
      if (!near.has(shell) || !rayCrosses(this.surface, triangle, at)) return
      for (const lining of this.liningOf.subarray(2 * triangle, 2 * triangle + 2)) {
        if (lining !== this.shells[shell].outerLining && !around.delete(lining)) around.add(lining)
      }
    })
    let room = OUTSIDE
    for (const lining of around) if (room === OUTSIDE || this.volumes[lining] < this.volumes[room]) room = lining
    return room
  }

  /**
   * The rooms that are solid when shells nest: solid, cavity, island. The rooms of a shell with inner walls are all
   * alike, and a shell that is there both ways is the skin of a body that fills a cavity, unless all are so.
   */
  nestedSolids(): Set<number> {
    const doors = this.doors()
    const hasSkins = !this.shells.every(({ isTwoSided }) => isTwoSided)
    const solids = new Set<number>()
    const reached = new Set([OUTSIDE])
    for (const room of reached) {
      for (const [next, { hasWalls, isTwoSided, host }] of doors.get(room) ?? []) {
        if (reached.has(next)) continue
        reached.add(next)
        if ((hasSkins && isTwoSided) || !solids.has(hasWalls ? host : room)) solids.add(next)
      }
    }
    return solids
  }

  /** For each room, its neighbours, each with the shell that parts them. */
  doors(): Map<number, Map<number, Shell>> {
    const doors = new Map<number, Map<number, Shell>>()
    for (let face = 0; face < this.liningOf.length; face++) {
      const room = this.roomOfFace(face)
      if (!doors.has(room)) doors.set(room, new Map())
      doors.get(room)?.set(this.roomOfFace(face ^ 1), this.shells[this.shellOf[face >> 1]])
    }
    return doors
  }

  private measureShells(): void {
    const { surface, shells, shellOf, liningOf, volumes } = this
    const { points, triangles, twoSided } = surface
    const origins: number[] = []
    const areas: number[] = []
    shellOf.forEach((shell, t) => {
      shells[shell] ??= {
        outerLining: liningOf[2 * t],
        largestTriangle: t,
        hasWalls: false,
        isTwoSided: true,
        host: OUTSIDE,
      }
      origins[shell] ??= triangles[3 * t]
      const behind = -volumeSign(points, triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2], origins[shell])
      volumes[liningOf[2 * t]] += behind
      volumes[liningOf[2 * t + 1]] -= behind
      shells[shell].isTwoSided &&= twoSided[t] === 1
      const area = areaOf(surface, t)
      if (area > (areas[shell] ?? 0)) [areas[shell], shells[shell].largestTriangle] = [area, t]
    })
    liningOf.forEach((lining, face) => {
      const shell = shells[shellOf[face >> 1]]
      if (volumes[lining] < volumes[shell.outerLining]) shell.outerLining = lining
    })
  }
}

function treeOfShells({ points, triangles }: Triangles, { setOf, count }: Numbered): BoxTree {
  const corners = new Float64Array(6 * count).map((_, i) => (i % 6 < 3 ? Infinity : -Infinity))
  triangles.forEach((point, side) => {
    for (let axis = 0, at = 6 * setOf[triangleOfSide(side)]; axis < 3; axis++, at++) {
      corners[at] = Math.min(corners[at], points[3 * point + axis])
      corners[at + 3] = Math.max(corners[at + 3], points[3 * point + axis])
    }
  })
  return treeOfBoxes(corners)
}

function joinFaces(surface: Mended): { linings: Numbered; shells: Numbered; walled: number[] } {
  const { triangles, rings } = surface
  const linings = new DisjointSets((2 * triangles.length) / 3)
  const shells = new DisjointSets(triangles.length / 3)
  const walled: number[] = []
  const done = new Uint8Array(rings.length)
  for (let first = 0; first < rings.length; first++) {
    if (done[first]) continue
    const sides = inTurn(surface, sidesAround(rings, first))
    const faceAhead = (side: number): number =>
      2 * triangleOfSide(side) + (triangles[side] === triangles[first] ? 1 : 0)
    sides.forEach((side, i) => {
      linings.join(faceAhead(side), faceAhead(sides[(i + 1) % sides.length]) ^ 1)
      shells.join(triangleOfSide(first), triangleOfSide(side))
      done[side] = 1
    })
    if (sides.length % 2 === 1) walled.push(triangleOfSide(first))
  }
  return { linings: linings.numbered(), shells: shells.numbered(), walled }
}
