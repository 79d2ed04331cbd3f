// The list of vertices that a .node file is, and that Triangle's and TetGen's other files open with or refer to.
import { MeshError, type Problem } from '../../../geometry/problem'
import { makeSketch, pointSlots, type Sketch } from '../../../project/sketch/sketch'
import { companionOf, withExtension } from '../../fileNames'
import type { Reading, SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { cutShort, warningAtLine } from '../../refusals'
import { COORDINATES, LineScanner } from '../../text/lineScanner'

export interface NodeList {
  /** Points, their attributes and their markers. */
  sketch: Sketch
  /** The number of the first vertex. As in Triangle, the others follow by their place in the list. */
  firstNumber: number
  /** Says so if a vertex carries another number than its place gives it. */
  misnumbered?: Problem
}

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
  let lastStart = 0
  for (let id = 0; id < count; id++) {
    scanner.expectItem(id, count, 'vertices')
    if (id > 0 && id === count - 1) checkLastLine(scanner, lastStart)
    lastStart = scanner.position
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

/** Attributes and markers may be left out, so only the line `above` shows that the last has lost some. */
function checkLastLine(scanner: LineScanner, above: number): void {
  const fieldsFrom = (start: number): number => {
    const line = new LineScanner({ name: scanner.name, bytes: scanner.bytes.subarray(start) })
    let fields = 0
    for (; line.hasField(); line.skipField()) fields++
    return fields
  }
  if (scanner.isUnterminated && fieldsFrom(scanner.position) < fieldsFrom(above)) {
    throw cutShort(scanner.name, scanner.line, 'a vertex')
  }
}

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

/** Reads the number of one of the vertices, and gives its index. */
export function readVertex(scanner: LineScanner, { sketch, firstNumber }: NodeList): number {
  const number = scanner.integer('the number of a vertex')
  const lastNumber = firstNumber + pointSlots(sketch) - 1
  if (number >= firstNumber && number <= lastNumber) return number - firstNumber
  throw scanner.fault(`there is no vertex ${number}: the vertices run from ${firstNumber} to ${lastNumber}`)
}

export function readNodesBeside(file: SourceFile): NodeList {
  const beside = companionOf(file, 'node')
  if (beside) return readNodeList(new LineScanner(beside))
  const name = withExtension(file.name, 'node')
  const message = `${file.name} lists no vertices, so they must be in ${name} beside it, which is missing.`
  throw new MeshError('missingCompanion', message, { file: name })
}

export function readNode(file: SourceFile): Reading {
  const scanner = new LineScanner(file)
  return { sketch: readNodeList(scanner).sketch, warnings: scanner.finish() }
}
