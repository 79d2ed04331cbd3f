import { useDocument } from '../stores/document'
import { measureTool } from '../tools/measureTool'
import { PICK_RADIUS_PX } from '../tools/picking'
import type { PlaneTool, Pointer } from '../tools/planeTool'
import { distance } from '../editing/planeGeometry'
import { useSpaceDisplay } from './display'
import { useOrbit } from './orbit'
import { flatOf } from './paint'
import { frontFaceAt, pickPoint, pickSurface } from './picking'
import { placeOf } from './projection'
import { viewDrag } from './tools'

const PROBES = [
  [0, 0],
  [0.6, 0.6],
  [-0.6, 0.6],
  [0.6, -0.6],
  [-0.6, -0.6],
]

/** The nearest corner of a face that is under the pointer or just beside it, as at the rim of a solid. */
function cornerUnder({ at, pixel }: Pointer): number[] | undefined {
  const { corners, shrink } = useSpaceDisplay()
  const reach = PICK_RADIUS_PX * pixel
  const faces = PROBES.flatMap(
    ([x, y]) => frontFaceAt(useOrbit().projection, corners, [at[0] + x * reach, at[1] + y * reach])?.face ?? [],
  )
  const gapOf = (place: number[]): number => distance(flatOf(place), at)
  const near = faces
    .flatMap((face) => [0, 1, 2].map((corner) => placeOf(corners, 3 * face + corner)))
    .filter((place) => gapOf(place) <= reach)
  return shrink > 0 ? undefined : near.sort((a, b) => gapOf(a) - gapOf(b))[0]
}

export const spaceMeasureTool: PlaneTool = {
  ...measureTool({
    dimension: 3,
    placeUnder(pointer) {
      const picked = pickPoint(pointer)
      return picked ? placeOf(useDocument().sketch.points, picked.id) : (cornerUnder(pointer) ?? pickSurface(pointer))
    },
    flatOf,
  }),
  grab: viewDrag,
}
