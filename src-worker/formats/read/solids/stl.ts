// STL, as text or binary. The normals are not read: inside and outside are found from the triangles alone.
import type { Problem } from '../../../geometry/problem'
import { makeSketch } from '../../../project/sketch/sketch'
import { findStandIns } from '../../../volume/standIns'
import type { Reading, SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { faultAtByte, faultAtLine, warningInFile } from '../../refusals'
import { COORDINATES, LineScanner } from '../../text/lineScanner'
import { finiteAt, viewOf } from '../binary'
import { FaceList, Groups } from './faceList'

const COUNT_AT = 80
const HEADER_BYTES = 84
const TRIANGLE_BYTES = 50
const NORMAL_BYTES = 12

/** An STL repeats a point for each triangle at it. Gives each place once, in the order of first use. */
function shared(corners: Float64Array): { points: number[]; ids: Int32Array } {
  const ids = findStandIns(corners)
  const points: number[] = []
  for (let corner = 0, at = 0; corner < ids.length; corner++, at += 3) {
    ids[corner] =
      ids[corner] < corner ? ids[ids[corner]] : points.push(corners[at], corners[at + 1], corners[at + 2]) / 3 - 1
  }
  return { points, ids }
}

function readBinary({ name, bytes }: SourceFile, view: DataView): Reading {
  if (bytes.length < HEADER_BYTES)
    throw faultAtByte(name, bytes.length, 'the file ends within its header', 'truncatedFile')
  const room = (bytes.length - HEADER_BYTES) / TRIANGLE_BYTES
  // A writer that streams its triangles may never go back to count them.
  const count = view.getUint32(COUNT_AT, true) || Math.ceil(room)
  if (count > room) {
    const cause = `the file ends after ${Math.floor(room)} of its ${count} triangles`
    throw faultAtByte(name, bytes.length, cause, 'truncatedFile')
  }
  checkLimit('triangles', count, name)
  const corners = new Float64Array(9 * count)
  for (let i = 0; i < corners.length; i++) {
    const at = HEADER_BYTES + TRIANGLE_BYTES * Math.floor(i / 9) + NORMAL_BYTES + 4 * (i % 9)
    corners[i] = finiteAt(name, at, view.getFloat32(at, true))
  }
  const { points, ids } = shared(corners)
  const cause = `the file goes on past the ${count} triangles that it announces; the rest was not read`
  const warnings: Problem[] = room >= count + 1 ? [warningInFile(name, cause, 'extraLines')] : []
  return { sketch: makeSketch({ dimension: 3, points, surface: { triangles: Array.from(ids), labels: [] } }), warnings }
}

/** Words may be spread over the lines in any way. */
function takes(scanner: LineScanner, word: string): boolean {
  if (!scanner.seekField()) throw scanner.fault('the file ends before "endsolid"', 'truncatedFile')
  return scanner.takesWord(word)
}

function expect(scanner: LineScanner, ...words: string[]): void {
  for (const word of words) if (!takes(scanner, word)) throw scanner.unexpected(`"${word}"`)
}

/** Adds the coordinates of a facet's corners, and returns how many corners it has. */
function readFacet(scanner: LineScanner, coordinates: number[]): number {
  for (let skipped = 0; !takes(scanner, 'outer'); skipped++) {
    if (skipped === 4) throw scanner.unexpected('"outer loop"')
    scanner.skipField()
  }
  expect(scanner, 'loop')
  let count = 0
  for (; takes(scanner, 'vertex'); count++) {
    for (const what of COORDINATES) {
      scanner.seekField()
      coordinates.push(scanner.localNumber(what))
    }
  }
  if (count < 3) throw scanner.unexpected('"vertex"')
  expect(scanner, 'endloop', 'endfacet')
  return count
}

/** A file of several solids gives their names to their triangles. */
function readText(scanner: LineScanner): Reading {
  const coordinates: number[] = []
  const facets: [corners: number, line: number][] = []
  const groups = new Groups()
  do {
    expect(scanner, 'solid')
    groups.current = scanner.restOfLine()
    while (!takes(scanner, 'endsolid')) {
      if (takes(scanner, 'color')) {
        scanner.restOfLine()
        continue
      }
      expect(scanner, 'facet')
      checkLimit('triangles', facets.push([readFacet(scanner, coordinates), scanner.line]), scanner.name)
      groups.addFace()
    }
  } while (scanner.nextLine())
  const { points, ids } = shared(Float64Array.from(coordinates))
  const faces = new FaceList(scanner.name, faultAtLine)
  let start = 0
  for (const [corners, line] of facets) faces.add([...ids.subarray(start, (start += corners))], line)
  return { sketch: faces.sketchOver(points, 1, groups), warnings: [] }
}

/** Binary files may begin with "solid" too, so the length decides, or else zeros: text has none past its name. */
export function readStl(file: SourceFile): Reading {
  const { length } = file.bytes
  const view = viewOf(file.bytes)
  if (length >= HEADER_BYTES && length === HEADER_BYTES + TRIANGLE_BYTES * view.getUint32(COUNT_AT, true))
    return readBinary(file, view)
  const scanner = new LineScanner(file, '')
  const start = scanner.bytes.subarray(0, HEADER_BYTES + 4 * TRIANGLE_BYTES)
  const firstFacet = String.fromCharCode(...start).search(/\sfacet\s/i)
  const isText = !start.includes(0, Math.max(firstFacet, 0))
  return isText ? readText(scanner) : readBinary(file, view)
}
