// Which pairs of triangles are worth an exact test. Upright boxes are enough for most surfaces. But CAD programs write
// fans, and long slanted strips, in which each box holds a share of all the others.
import { BoxTree } from './boxTree'
import { findHubs, forEachPairInFans, NO_HUB } from './fans'
import { TiltedBox } from './tiltedBox'
import type { Triangles } from './triangles'

/** A node is looked at closely once it has had more visitors than these: so many for each triangle, and a few more. */
const VISITS_PER_TRIANGLE = 4
const SPARE_VISITS = 48

interface CloseLook {
  box: TiltedBox
  /** The hub of all its triangles. */
  hub: number
}

export class NearPairs {
  /** Of the triangles. */
  readonly tree: BoxTree
  private readonly hubs: Int32Array

  constructor(readonly surface: Triangles) {
    this.hubs = findHubs(surface)
    this.tree = new BoxTree(surface.points, surface.triangles, 3, this.hubs)
  }

  /** Visits, once each, some pairs among which are all that cross. Stops when `goesOn` says so. */
  forEach(visit: (one: number, other: number) => void, goesOn: (fraction: number) => boolean): void {
    const { hubs } = this
    forEachPairInFans(this.surface, hubs, visit, () => goesOn(0))
    const visitUnlessInOneFan = (one: number, other: number): void => {
      if (hubs[one] === NO_HUB || hubs[one] !== hubs[other]) visit(one, other)
    }
    this.tree.forEachPair(visitUnlessInOneFan, goesOn, this.closerLooks())
  }

  /** Tells whether a triangle may pass over a node. Only busy nodes are looked at, so a plain surface pays nothing. */
  private closerLooks(): (triangle: number, node: number) => boolean {
    const { surface, tree, hubs } = this
    const visits = new Uint32Array(tree.nodeCount)
    const looks = new Map<number, CloseLook>()
    let own: { triangle: number; box: TiltedBox } | undefined
    return (triangle, node) => {
      if (++visits[node] <= VISITS_PER_TRIANGLE * tree.sizeOf(node) + SPARE_VISITS) return false
      let look = looks.get(node)
      if (!look) looks.set(node, (look = this.lookAt(node)))
      if (look.hub !== NO_HUB && look.hub === hubs[triangle]) return true
      if (own?.triangle !== triangle) own = { triangle, box: new TiltedBox(surface, [triangle]) }
      return own.box.isApartFrom(look.box)
    }
  }

  private lookAt(node: number): CloseLook {
    const members = this.tree.itemsOf(node)
    const hub = this.hubs[members[0]]
    const isOneFan = members.every((triangle) => this.hubs[triangle] === hub)
    return { box: new TiltedBox(this.surface, members), hub: isOneFan ? hub : NO_HUB }
  }
}
