// What follows the vertices in TetGen's .poly and .smesh: facets, holes and regions.
import type { Vec3 } from '../../../geometry/vector'
import type { BodySeed, Sketch } from '../../../project/sketch/sketch'
import type { Reading, SourceFile } from '../../format'
import {
  COORDINATES,
  endedEarly,
  readAfterNodes,
  readList,
  readMarker,
  readMarkerFlag,
  readOutline,
  type NodeList,
} from '../triangleFiles'
import type { LineScanner } from '../../text/lineScanner'
import { faultAtLine } from '../../refusals'
import { FaceList } from './faceList'
import { readLoop } from './off'
import type { Facet } from './polygons'

type FacetReader = (scanner: LineScanner, firstNumber: number) => Facet & { label: number }

const readPlace = (scanner: LineScanner): Vec3 => COORDINATES.map((what) => scanner.number(what)) as Vec3

const readPolyFacet: FacetReader = (scanner, firstNumber) => {
  const loopTotal = scanner.count('polygons')
  const holeTotal = scanner.hasField() ? scanner.count('holes') : 0
  const label = readMarker(scanner)
  const loops: number[][] = []
  while (loops.length < loopTotal) {
    scanner.expectLine('a polygon')
    loops.push(readLoop(scanner, firstNumber))
  }
  return { loops, holes: readList(scanner, holeTotal, 'holes', () => readPlace(scanner)), label }
}

const readSmeshFacet: FacetReader = (scanner, firstNumber) => ({
  loops: [readLoop(scanner, firstNumber)],
  label: readMarker(scanner),
})

/** A lone value serves as both the attribute and the volume limit. A limit that is not positive is none. */
function readRegion(scanner: LineScanner): BodySeed {
  const at = readPlace(scanner)
  const label = scanner.number("the region's attribute")
  const maxVolume = scanner.hasField() ? scanner.number("the region's volume limit") : label
  return maxVolume > 0 ? { at, label, maxVolume } : { at, label }
}

function readSolid(scanner: LineScanner, { sketch, firstNumber }: NodeList, readFacet: FacetReader): Sketch {
  scanner.expectLine('the number of facets')
  const count = scanner.count('facets')
  const hasMarkers = readMarkerFlag(scanner)
  const faces = new FaceList(scanner.name, faultAtLine)
  const labels: number[] = []
  while (faces.length < count) {
    if (!scanner.nextLine()) throw endedEarly(scanner, faces.length, count, 'facets')
    const { line } = scanner
    const facet = readFacet(scanner, firstNumber)
    faces.addFacet(facet, line)
    labels.push(hasMarkers ? facet.label : 0)
  }
  scanner.expectLine('the number of holes (0 if there are none)')
  const holes = readList(scanner, scanner.count('holes'), 'holes', () => ({ at: readPlace(scanner), hole: true }))
  const regions = readList(scanner, scanner.nextLine() ? scanner.count('regions') : 0, 'regions', () =>
    readRegion(scanner),
  )
  if (count === 0) return sketch
  const surface = faces.surfaceOver(sketch.points, firstNumber, labels)
  return { ...sketch, domain: 'enclosed', surface, bodySeeds: [...regions, ...holes] }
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
