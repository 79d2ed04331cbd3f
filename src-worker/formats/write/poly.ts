// Triangle's .poly, with its vertices inside it.
import { encodeText, rows, type Pieces } from '../../bytes/textStream'
import type { Mesh } from '../../geometry/mesh'
import type { Problem } from '../../geometry/problem'
import { meshSketch } from '../../project/meshSketch'
import { compactSketch, type Seed, type Sketch } from '../../project/sketch/sketch'
import type { Writing } from '../format'
import { labelsAt, outlineOf } from '../mesh/outline'
import { sketchNodeList } from './triangleFiles'

const NO_AREA_LIMIT = -1

function* polyPieces(sketch: Sketch): Pieces {
  const segments = sketch.segments.filter((segment) => segment !== null)
  const hasMarkers = segments.some(({ label }) => label)
  const holes = sketch.seeds.filter(({ hole }) => hole)
  const regions = sketch.seeds.filter(({ hole }) => !hole)
  yield* sketchNodeList(sketch)
  yield `${segments.length} ${hasMarkers ? 1 : 0}\n`
  yield rows(segments.length, (row, i) => {
    const { a, b, label = 0 } = segments[i]
    row
      .whole(i + 1)
      .whole(a + 1)
      .whole(b + 1)
    if (hasMarkers) row.number(label)
    row.end()
  })
  yield `${holes.length}\n`
  yield rows(holes.length, (row, i) =>
    row
      .whole(i + 1)
      .number(holes[i].at[0])
      .number(holes[i].at[1])
      .end(),
  )
  if (regions.length > 0) yield `${regions.length}\n`
  yield rows(regions.length, (row, i) => {
    const { at, label = 0, maxArea = NO_AREA_LIMIT } = regions[i]
    row
      .whole(i + 1)
      .number(at[0])
      .number(at[1])
      .number(label)
      .number(maxArea)
      .end()
  })
}

const writePoly = (sketch: Sketch, warnings: Problem[] = []): Writing => ({
  files: [{ chunks: encodeText(polyPieces(sketch)) }],
  warnings,
})

/** Whether a .poly can say all that shapes the sketch's domain just as the sketch says it. */
function isPolyAlready({ domain, segments, seeds, fills, labels, settings }: Sketch): boolean {
  // In a .poly a hole wins over a region, wherever it is listed; in a sketch the last seed does.
  const holesComeLast = seeds.every(({ hole }, i) => hole || (hole === undefined && !seeds[i - 1]?.hole))
  return (
    (domain === 'enclosed' || segments.length === 0) &&
    segments.every((segment) => !segment?.curve && !segment?.line) &&
    holesComeLast &&
    fills.length === 0 &&
    !labels.some(({ off }) => off) &&
    !settings.hull &&
    !settings.snap
  )
}

/** Curves are cut, and nesting and fills become seeds, by way of the unrefined mesh. */
export function writeSketchPoly(whole: Sketch): Writing {
  const sketch = compactSketch(whole)
  if (isPolyAlready(sketch)) return writePoly(sketch)
  const { hull, snap, curveTolerance } = sketch.settings
  const mesh = meshSketch({ ...sketch, settings: { hull, snap, curveTolerance } })
  const outline = outlineOf(mesh)
  const limited = sketch.seeds.filter(({ hole, maxArea }) => !hole && maxArea !== undefined)
  const limits = labelsAt(
    mesh,
    limited.map(({ at }) => at),
  ).flatMap((label, i): Seed[] =>
    label === undefined ? [] : [{ at: limited[i].at, label, maxArea: limited[i].maxArea }],
  )
  return writePoly({ ...outline, seeds: [...outline.seeds, ...limits] }, mesh.warnings)
}

export const writeMeshPoly = (mesh: Mesh): Writing => writePoly(outlineOf(mesh))
