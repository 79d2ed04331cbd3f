import { inCircle } from '../geometry/predicates'
import { next, NONE, previous } from '../planar/topology'
import { FreeSpace } from './freeSpace'

/** The same vertices and barriers, with every other edge Delaunay: the space itself if that is so already. */
export function delaunaySpaceOf(space: FreeSpace): FreeSpace {
  const doubtful: number[] = []
  for (let edge = 0; edge < space.twins.length; edge++) {
    if (edge < space.twins[edge] && needsFlip(space, edge)) doubtful.push(edge)
  }
  if (doubtful.length === 0) return space
  const copy = { xy: space.xy, origins: space.origins.slice(), twins: space.twins.slice() }
  for (let edge = doubtful.pop(); edge !== undefined; edge = doubtful.pop()) {
    const twin = copy.twins[edge]
    if (twin === NONE || !needsFlip(copy, edge)) continue
    flip(copy, edge)
    doubtful.push(edge, next(edge), twin, next(twin))
  }
  return new FreeSpace(copy.xy, space.nodes, copy.origins, copy.twins)
}

type Triangles = Pick<FreeSpace, 'xy' | 'origins' | 'twins'>

function needsFlip({ xy, origins, twins }: Triangles, ab: number): boolean {
  return inCircle(xy, origins[ab], origins[next(ab)], origins[previous(ab)], origins[previous(twins[ab])]) > 0
}

//     c             c
//    / \           /|\     abc, bad become dbc, cad.
//   a---b   ->    a | b    The slots of ab and ba pass to db and ca,
//    \ /           \|/     and the slots of ca and db to the new edge.
//     d             d
function flip({ origins, twins }: Triangles, ab: number): void {
  const ba = twins[ab]
  const ca = previous(ab)
  const db = previous(ba)
  const link = (edge: number, twin: number): void => {
    twins[edge] = twin
    if (twin !== NONE) twins[twin] = edge
  }
  origins[ab] = origins[db]
  origins[ba] = origins[ca]
  link(ab, twins[db])
  link(ba, twins[ca])
  link(ca, db)
}
