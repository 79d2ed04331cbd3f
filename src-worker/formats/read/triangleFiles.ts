// Triangle's .node and .poly files, and TetGen's .node.
import { MeshError, type Problem } from '../../geometry/problem'
import { makeSketch, pointSlots, type Seed, type Segment, type Sketch } from '../../project/sketch/sketch'
import { companionOf, withExtension } from '../fileNames'
import type { Reading, SourceFile } from '../format'
import { checkLimit } from '../limits'
import { LineScanner } from '../text/lineScanner'
import { warningAtLine } from '../refusals'

export interface NodeList {
  /** Points, their attributes and their markers. */
  sketch: Sketch
  /** The number of the first vertex. As in Triangle, the others follow by their place in the list. */
  firstNumber: number
  /** Says so if a vertex carries another number than its place gives it. */
  misnumbered?: Problem
}

export const COORDINATES = ['an x coordinate', 'a y coordinate', 'a z coordinate']

/** Reads the header and the vertices that open a .node or .poly file. */
export function readNodeList(scanner: LineScanner): NodeList {
  scanner.expectLine('the number of vertices')
  const count = scanner.count('vertices', 6)
  checkLimit('points', count, scanner.name)
  const dimension = scanner.hasField() ? scanner.integer('the dimension') : 2
  if (dimension !== 2 && dimension !== 3) throw scanner.fault(`the dimension must be 2 or 3, not ${dimension}`)
  const attributes = scanner.hasField() ? scanner.count('attributes', count / 4) : 0
  checkLimit('columns', attributes, scanner.name)
  const hasMarkers = readMarkerFlag(scanner)
  const points = new Array<number>(count * dimension)
  const pointValues = Array.from({ length: attributes }, (): number[] => [])
  const list: NodeList = { sketch: makeSketch({ dimension, points, pointValues }), firstNumber: 1 }
  for (let id = 0; id < count; id++) {
    if (!scanner.nextLine()) throw endedEarly(scanner, id, count, 'vertices')
    const number = scanner.integer('a vertex number')
    if (id === 0) list.firstNumber = number
    if (number !== list.firstNumber + id) list.misnumbered ??= misnumbered(scanner, number, list.firstNumber + id)
    for (let axis = 0; axis < dimension; axis++) points[id * dimension + axis] = scanner.number(COORDINATES[axis])
    for (let attribute = 0; attribute < attributes; attribute++) pointValues[attribute].push(readAttribute(scanner))
    const label = hasMarkers ? readMarker(scanner) : 0
    if (label !== 0) list.sketch.pointDetails.set(id, { label })
  }
  return list
}

export const endedEarly = (scanner: LineScanner, read: number, count: number, things: string): MeshError =>
  scanner.fault(`the file ends after ${read} of its ${count} ${things}`, 'truncatedFile')

function misnumbered({ name, line }: LineScanner, number: number, place: number): Problem {
  const cause = `the vertex numbered ${number} counts as vertex ${place}, by its place in the list`
  return warningAtLine(name, line, cause, 'misnumberedVertex')
}

export function readMarkerFlag(scanner: LineScanner): boolean {
  return scanner.hasField() && scanner.integer('the number of boundary markers, 0 or 1') !== 0
}

/** An attribute that is left out is 0, as in Triangle. `nan` stands for a point with no value. */
function readAttribute(scanner: LineScanner): number {
  if (!scanner.hasField()) return 0
  const start = scanner.position
  if ((scanner.bytes[start] | 0x20) === 0x6e && scanner.word().toLowerCase() === 'nan') return NaN
  scanner.position = start
  return scanner.number('an attribute')
}

export function readMarker(scanner: LineScanner): number {
  const marker = scanner.hasField() ? scanner.integer('a whole number as boundary marker') : 0
  if (marker !== (marker | 0)) throw scanner.fault(`the boundary marker ${marker} does not fit in 32 bits`)
  return marker
}

export function leftOver(scanner: LineScanner): Problem[] {
  if (!scanner.nextLine()) return []
  const cause = 'the file goes on past all that its headers announce; the rest was not read'
  return [warningAtLine(scanner.name, scanner.line, cause, 'extraLines')]
}

export function readNode(file: SourceFile): Reading {
  const scanner = new LineScanner(file)
  return { sketch: readNodeList(scanner).sketch, warnings: leftOver(scanner) }
}

/** Reads the vertices, from the file or the `.node` beside it, and leaves what follows them to `readRest`. */
export function readAfterNodes(file: SourceFile, readRest: (scanner: LineScanner, nodes: NodeList) => Sketch): Reading {
  const scanner = new LineScanner(file)
  const own = readNodeList(scanner)
  const nodes = own.sketch.points.length > 0 ? own : readNodesBeside(file)
  const sketch = readRest(scanner, nodes)
  return { sketch, warnings: [...(nodes.misnumbered ? [nodes.misnumbered] : []), ...leftOver(scanner)] }
}

/** The segments, holes and regions of a plane `.poly`. */
export function readOutline(scanner: LineScanner, nodes: NodeList): Sketch {
  const segments = readSegments(scanner, nodes)
  scanner.expectLine('the number of holes (0 if there are none)')
  const holes = readList(scanner, scanner.count('holes'), 'holes', () => ({ at: readSeedPlace(scanner), hole: true }))
  const regionCount = scanner.nextLine() ? scanner.count('regions') : 0
  const regions = readList(scanner, regionCount, 'regions', () => readRegion(scanner))
  // The last seed decides, and a hole is a hole whatever region it lies in.
  return { ...nodes.sketch, domain: 'enclosed', segments, seeds: [...regions, ...holes] }
}

function readNodesBeside(file: SourceFile): NodeList {
  const beside = companionOf(file, 'node')
  if (beside) return readNodeList(new LineScanner(beside))
  const name = withExtension(file.name, 'node')
  const message = `${file.name} lists no vertices, so they must be in ${name} beside it, which is missing.`
  throw new MeshError('missingCompanion', message, { file: name })
}

export function readList<Item>(scanner: LineScanner, count: number, things: string, readItem: () => Item): Item[] {
  const items: Item[] = []
  while (items.length < count) {
    if (!scanner.nextLine()) throw endedEarly(scanner, items.length, count, things)
    scanner.integer('a running number')
    items.push(readItem())
  }
  return items
}

function readSegments(scanner: LineScanner, { sketch, firstNumber }: NodeList): Segment[] {
  scanner.expectLine('the number of segments')
  const count = scanner.count('segments', 6)
  checkLimit('segments', count, scanner.name)
  const hasMarkers = readMarkerFlag(scanner)
  const lastNumber = firstNumber + pointSlots(sketch) - 1
  const readEnd = (): number => {
    const number = scanner.integer("the number of a segment's end")
    if (number >= firstNumber && number <= lastNumber) return number - firstNumber
    throw scanner.fault(`there is no vertex ${number}: the vertices run from ${firstNumber} to ${lastNumber}`)
  }
  return readList(scanner, count, 'segments', () => {
    const a = readEnd()
    const b = readEnd()
    const label = hasMarkers ? readMarker(scanner) : 0
    return label === 0 ? { a, b } : { a, b, label }
  })
}

const readSeedPlace = (scanner: LineScanner): Seed['at'] => [
  scanner.number(COORDINATES[0]),
  scanner.number(COORDINATES[1]),
]

/** A lone value serves as both the attribute and the area limit. A limit that is not positive is none. */
function readRegion(scanner: LineScanner): Seed {
  const at = readSeedPlace(scanner)
  const label = scanner.number("the region's attribute")
  const maxArea = scanner.hasField() ? scanner.number("the region's area limit") : label
  return maxArea > 0 ? { at, label, maxArea } : { at, label }
}
