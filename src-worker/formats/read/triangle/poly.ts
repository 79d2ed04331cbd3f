// Triangle's .poly, and TetGen's .poly and .smesh: vertices, then segments or facets, then holes and regions.
import type { Vec2, Vec3 } from '../../../geometry/vector'
import type { Segment } from '../../../project/sketch/sketch'
import type { Reading, SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { faultAtLine, warningAtLine } from '../../refusals'
import { COORDINATES, LineScanner } from '../../text/lineScanner'
import { FaceList, readLoop } from '../solids/faceList'
import type { Facet } from '../solids/polygons'
import { readMarker, readMarkerFlag, readNodeList, readNodesBeside, readVertex, type NodeList } from './nodes'

function readList<Item>(scanner: LineScanner, count: number, things: string, readItem: () => Item): Item[] {
  const items: Item[] = []
  while (items.length < count) {
    scanner.expectItem(items.length, count, things)
    scanner.integer('a running number')
    items.push(readItem())
  }
  return items
}

const readPlanePlace = (scanner: LineScanner): Vec2 => [scanner.number(COORDINATES[0]), scanner.number(COORDINATES[1])]
const readSpacePlace = (scanner: LineScanner): Vec3 => [...readPlanePlace(scanner), scanner.number(COORDINATES[2])]

/** The last seed decides, and a hole is a hole whatever region it lies in, so the holes come last. */
function readSeeds<Place>(
  scanner: LineScanner,
  readPlace: (scanner: LineScanner) => Place,
  limitName: 'maxArea' | 'maxVolume',
): { at: Place; hole?: boolean; label?: number; maxArea?: number; maxVolume?: number }[] {
  scanner.expectLine('the number of holes (0 if there are none)')
  const holes = readList(scanner, scanner.count('holes'), 'holes', () => ({ at: readPlace(scanner), hole: true }))
  const regions = readList(scanner, scanner.nextLine() ? scanner.count('regions') : 0, 'regions', () => {
    const at = readPlace(scanner)
    const label = scanner.number("the region's attribute")
    // A lone value serves as both the attribute and the limit. A limit that is not positive is none.
    const limit = scanner.hasField() ? scanner.number("the region's limit on size") : label
    return limit > 0 ? { at, label, [limitName]: limit } : { at, label }
  })
  return [...regions, ...holes]
}

function readOutline(scanner: LineScanner, nodes: NodeList): Reading {
  scanner.expectLine('the number of segments')
  const count = scanner.count('segments', 6)
  checkLimit('segments', count, scanner.name)
  const hasMarkers = readMarkerFlag(scanner)
  const segments = readList(scanner, count, 'segments', (): Segment => {
    const a = readVertex(scanner, nodes)
    const b = readVertex(scanner, nodes)
    const label = hasMarkers ? readMarker(scanner) : 0
    return label === 0 ? { a, b } : { a, b, label }
  })
  const seeds = readSeeds(scanner, readPlanePlace, 'maxArea')
  return { sketch: { ...nodes.sketch, domain: 'enclosed', segments, seeds }, warnings: [] }
}

type FacetReader = (scanner: LineScanner, firstNumber: number) => Facet & { label: number }

const readPolyFacet: FacetReader = (scanner, firstNumber) => {
  const loopTotal = scanner.count('polygons')
  const holeTotal = scanner.hasField() ? scanner.count('holes') : 0
  const label = readMarker(scanner)
  const loops: number[][] = []
  while (loops.length < loopTotal) {
    scanner.expectLine('a polygon')
    loops.push(readLoop(scanner, firstNumber))
  }
  return { loops, holes: readList(scanner, holeTotal, 'holes', () => readSpacePlace(scanner)), label }
}

const readSmeshFacet: FacetReader = (scanner, firstNumber) => ({
  loops: [readLoop(scanner, firstNumber)],
  label: readMarker(scanner),
})

function readSolid(scanner: LineScanner, { sketch, firstNumber }: NodeList, readFacet: FacetReader): Reading {
  scanner.expectLine('the number of facets')
  const count = scanner.count('facets')
  const hasMarkers = readMarkerFlag(scanner)
  const faces = new FaceList(scanner.name, faultAtLine)
  const labels: number[] = []
  const segmentLines: number[] = []
  while (faces.length < count) {
    scanner.expectItem(faces.length, count, 'facets')
    const { line } = scanner
    const facet = readFacet(scanner, firstNumber)
    faces.addFacet(facet, line)
    labels.push(hasMarkers ? facet.label : 0)
    for (const loop of facet.loops) if (loop.length === 2) segmentLines.push(line)
  }
  const bodySeeds = readSeeds(scanner, readSpacePlace, 'maxVolume')
  if (count === 0) return { sketch, warnings: [] }
  const surface = faces.surfaceOver(sketch.points, firstNumber, labels)
  const cause = `a lone segment keeps its ends but need not be an edge of the mesh; the file has ${segmentLines.length}`
  const warnings = segmentLines.slice(0, 1).map((line) => warningAtLine(scanner.name, line, cause, 'segmentsLeftOut'))
  return { sketch: { ...sketch, domain: 'enclosed', surface, bodySeeds }, warnings }
}

/** Reads the vertices, from the file or the `.node` beside it, and leaves what follows them to `readRest`. */
function readAfterNodes(file: SourceFile, readRest: (scanner: LineScanner, nodes: NodeList) => Reading): Reading {
  const scanner = new LineScanner(file)
  const own = readNodeList(scanner)
  const nodes = own.sketch.points.length > 0 ? own : readNodesBeside(file)
  const { sketch, warnings } = readRest(scanner, nodes)
  return { sketch, warnings: [...(nodes.misnumbered ? [nodes.misnumbered] : []), ...warnings, ...scanner.finish()] }
}

export const readPoly = (file: SourceFile): Reading =>
  readAfterNodes(file, (scanner, nodes) =>
    nodes.sketch.dimension === 2 ? readOutline(scanner, nodes) : readSolid(scanner, nodes, readPolyFacet),
  )

export const readSmesh = (file: SourceFile): Reading =>
  readAfterNodes(file, (scanner, nodes) => {
    if (nodes.sketch.dimension === 2) throw scanner.fault('the vertices of a .smesh need three coordinates')
    return readSolid(scanner, nodes, readSmeshFacet)
  })
