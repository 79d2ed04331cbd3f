// Triangle's and TetGen's .poly, with its vertices inside it.
import { encodeText, rows, type Pieces, type RowWriter } from '../../bytes/textStream'
import type { Mesh } from '../../geometry/mesh'
import type { Problem } from '../../geometry/problem'
import { meshSketch } from '../../project/meshSketch'
import { compactSketch, isSolid, type Seed, type Sketch, type SketchSurface } from '../../project/sketch/sketch'
import type { Writing } from '../format'
import { labelsAt, outlineOf } from '../mesh/outline'
import { spelledOut } from '../mesh/roomSeeds'
import { putNodes } from './elementRows'
import { sketchNodeList } from './triangleFiles'

const NO_LIMIT = -1

function* segmentList(sketch: Sketch): Pieces {
  const segments = sketch.segments.filter((segment) => segment !== null)
  const hasMarkers = segments.some(({ label }) => label)
  yield `${segments.length} ${hasMarkers ? 1 : 0}\n`
  yield rows(segments.length, (row, i) => {
    const { a, b, label = 0 } = segments[i]
    for (const index of [i, a, b]) row.whole(index + 1)
    if (hasMarkers) row.number(label)
    row.end()
  })
}

/** Each facet is one polygon, of three corners and with no holes. */
function* facetList({ triangles, labels }: SketchSurface): Pieces {
  yield `${triangles.length / 3} ${labels.length > 0 ? 1 : 0}\n`
  yield rows(triangles.length / 3, (row, triangle) => {
    row.whole(1).whole(0)
    if (labels.length > 0) row.number(labels[triangle])
    row.end()
    putNodes(row.whole(3), triangles, triangle, [0, 1, 2], 1).end()
  })
}

function* seedLists(seeds: (Omit<Seed, 'at'> & { at: number[]; maxVolume?: number })[]): Pieces {
  const holes = seeds.filter(({ hole }) => hole)
  const regions = seeds.filter(({ hole }) => !hole)
  const putPlace = (row: RowWriter, i: number, at: number[]): RowWriter => {
    for (const number of [i + 1, ...at]) row.number(number)
    return row
  }
  yield `${holes.length}\n`
  yield rows(holes.length, (row, i) => putPlace(row, i, holes[i].at).end())
  if (regions.length > 0) yield `${regions.length}\n`
  yield rows(regions.length, (row, i) => {
    const { at, label = 0, maxArea = NO_LIMIT, maxVolume = maxArea } = regions[i]
    putPlace(row, i, at).number(label).number(maxVolume).end()
  })
}

function* polyPieces(sketch: Sketch): Pieces {
  const { surface, seeds, bodySeeds = [] } = sketch
  yield* sketchNodeList(sketch)
  yield* surface ? facetList(surface) : segmentList(sketch)
  yield* seedLists(surface ? bodySeeds : seeds)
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
  if (isSolid(sketch)) return writePoly(spelledOut(sketch))
  if (sketch.dimension === 2 && isPolyAlready(sketch)) return writePoly(sketch)
  const { hull, snap, curveTolerance } = sketch.settings
  const mesh = meshSketch({ ...sketch, settings: { hull, snap, curveTolerance } })
  const outline = outlineOf(mesh)
  return writePoly({ ...outline, seeds: [...outline.seeds, ...areaLimits(sketch, mesh)] }, mesh.warnings)
}

/** The sketch's seeds that limit the area of cells, each with the label that its place has in the mesh. */
function areaLimits({ seeds }: Sketch, mesh: Mesh): Seed[] {
  const limited = seeds.filter(({ hole, maxArea }) => !hole && maxArea !== undefined)
  const labels = labelsAt(
    mesh,
    limited.map(({ at }) => at),
  )
  return limited.flatMap(({ at, maxArea }, i) => (labels[i] === undefined ? [] : { at, label: labels[i], maxArea }))
}

export const writeMeshPoly = (mesh: Mesh): Writing => writePoly(outlineOf(mesh))
