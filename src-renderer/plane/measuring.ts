import type { Vec2 } from '../../src-worker/geometry/vector'
import { planePointAt, type Segment, type Sketch } from '../../src-worker/project/sketch/sketch'
import { distance, toArcCentre } from '../editing/planeGeometry'
import { useDocument } from '../stores/document'
import { measureTool } from '../tools/measureTool'
import { PICK_RADIUS_PX } from '../tools/picking'
import type { Pointer } from '../tools/planeTool'
import { snap } from '../tools/snapping'
import { tidy } from '../viewport/view'

function centreOf(sketch: Sketch, { a, b, curve }: Segment): Vec2 | undefined {
  if (curve?.kind !== 'circle' && !(curve?.kind === 'arc' && curve.bulge)) return undefined
  const start = planePointAt(sketch, a)
  const [x, y] = curve.kind === 'circle' ? curve.toCentre : toArcCentre(start, planePointAt(sketch, b), curve.bulge)
  return [start[0] + x, start[1] + y]
}

/** Holes are measured from their centres, where the sketch has no point. */
function centreUnder({ at, pixel }: Pointer): number[] | undefined {
  const { sketch } = useDocument()
  for (const segment of sketch.segments) {
    const centre = segment?.curve && centreOf(sketch, segment)
    if (centre && distance(centre, at) <= PICK_RADIUS_PX * pixel) return centre.map(tidy)
  }
  return undefined
}

export const planeMeasureTool = measureTool({
  dimension: 2,
  placeUnder(pointer, from) {
    const snapped = snap(pointer, { from: from as Vec2 | undefined })
    return (snapped.to !== 'point' && !pointer.shift && centreUnder(pointer)) || snapped.at
  },
  flatOf: (place) => place as Vec2,
})
