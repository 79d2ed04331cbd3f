import { turn } from '../../geometry/predicates'
import { cutEars } from '../cutEars'
import { insertByCavity } from '../insertVertex'
import { fillStarByEars } from '../removeVertex'
import { fillThenFlip, type Method, type SideFiller } from './method'

/** Every convex corner of a polygon that can be seen from its base is an ear. */
const fillSideByEars: SideFiller = (xy, side, triangles) => {
  if (side.length === 3) triangles.push(side[0], side[1], side[2])
  else cutEars(side, false, (a, b, c) => turn(xy, a, b, c) > 0, triangles)
}

export const incremental: Method = {
  insertVertex: insertByCavity,
  insertEdge: fillThenFlip(fillSideByEars, 'Clear the edges that a segment crosses, and fill its two sides'),
  fillStar: fillStarByEars,
}
