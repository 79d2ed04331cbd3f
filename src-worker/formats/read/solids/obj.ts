// Wavefront OBJ: the vertices, the faces and the names of their groups. No material file is opened.
import type { Reading, SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { COORDINATES } from '../triangleFiles'
import { LineScanner, SPACE } from '../../text/lineScanner'
import { scanNumber } from '../../text/numbers'
import { faultAtLine, quoted, warningInFile } from '../../refusals'
import { FaceList, Groups } from './faceList'
import { takesWord } from './keywords'

const SLASH = 0x2f
const BACKSLASH = 0x5c

/** The first of these that tells faces apart labels them. */
const GROUPINGS = ['g', 'usemtl', 'o']
const OTHER_SHAPES = ['p', 'l', 'curv', 'curv2', 'surf']

/** A backslash carries a statement over to the next line. */
function hasField(scanner: LineScanner): boolean {
  while (scanner.hasField() && scanner.bytes[scanner.position] === BACKSLASH) scanner.passLineEnd()
  return scanner.hasField()
}

/** A corner is `v`, `v/t`, `v//n` or `v/t/n`, and a negative `v` counts back from the last vertex so far. */
function readCorners(scanner: LineScanner, pointTotal: number): number[] {
  const corners: number[] = []
  while (corners.length < 3 || hasField(scanner)) {
    const start = hasField(scanner) ? scanner.position : -1
    const number = scanNumber(scanner)
    const next = scanner.bytes[scanner.position]
    if (!Number.isInteger(number) || (next > SPACE && next !== SLASH && next !== BACKSLASH && scanner.hasField())) {
      if (start >= 0) scanner.position = start
      throw scanner.unexpected("the number of a face's corner")
    }
    if (number < -pointTotal)
      throw scanner.fault(`there is no vertex ${number}: only ${pointTotal} come before this line`)
    corners.push(number < 0 ? pointTotal + number : number - 1)
    while (
      scanner.bytes[scanner.position] > SPACE &&
      scanner.bytes[scanner.position] !== BACKSLASH &&
      scanner.hasField()
    )
      scanner.position++
  }
  return corners
}

export function readObj(file: SourceFile): Reading {
  const scanner = new LineScanner(file)
  const points: number[] = []
  const faces = new FaceList(file.name, faultAtLine)
  const groupings = GROUPINGS.map(() => new Groups())
  let skipped = 0
  while (scanner.nextLine()) {
    if (takesWord(scanner, 'v')) {
      for (const what of COORDINATES) points.push((hasField(scanner), scanner.number(what)))
      checkLimit('points', points.length / 3, file.name)
    } else if (takesWord(scanner, 'f')) {
      faces.add(readCorners(scanner, points.length / 3), scanner.line)
      for (const groups of groupings) groups.addFace()
    } else if (!takesWord(scanner, 'vn') && !takesWord(scanner, 'vt')) {
      const keyword = scanner.word().toLowerCase()
      if (!/^[a-z]\w*$/.test(keyword)) throw scanner.fault(`${quoted(keyword)} does not start a statement of OBJ`)
      if (GROUPINGS.includes(keyword)) groupings[GROUPINGS.indexOf(keyword)].current = scanner.restOfLine()
      if (OTHER_SHAPES.includes(keyword)) skipped++
    }
    while (hasField(scanner)) scanner.skipField()
  }
  const sketch = faces.sketchOver(
    points,
    1,
    groupings.find((groups) => groups.tellsFacesApart()),
  )
  const cause = `only faces are read, not the ${skipped} statements for points, lines, curves and free-form surfaces`
  return { sketch, warnings: skipped > 0 ? [warningInFile(file.name, cause, 'skippedContent')] : [] }
}
