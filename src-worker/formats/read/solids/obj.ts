// Wavefront OBJ: the vertices, the faces and the names of their groups. No material file is opened.
import type { Reading, SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { cutShort, faultAtLine, quoted, warningInFile } from '../../refusals'
import { CARRIAGE_RETURN, COORDINATES, LINE_FEED, LineScanner, SPACE } from '../../text/lineScanner'
import { scanNumber } from '../../text/numbers'
import { FaceList, Groups } from './faceList'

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

/** Whether the scanner stands within a field, and not at a backslash that carries it over. */
function isInField(scanner: LineScanner): boolean {
  const byte = scanner.bytes[scanner.position]
  return byte > SPACE && byte !== BACKSLASH && scanner.hasField()
}

/** A corner is `v`, `v/t`, `v//n` or `v/t/n`, and a negative `v` counts back from the last vertex so far. */
function readCorner(scanner: LineScanner, pointTotal: number): number {
  hasField(scanner)
  const start = scanner.position
  const number = scanNumber(scanner)
  if (!Number.isInteger(number) || (isInField(scanner) && scanner.bytes[scanner.position] !== SLASH)) {
    scanner.position = start
    throw scanner.unexpected("the number of a face's corner")
  }
  if (number < -pointTotal)
    throw scanner.fault(`there is no vertex ${number}: only ${pointTotal} come before this line`)
  while (isInField(scanner)) scanner.position++
  return number < 0 ? pointTotal + number : number - 1
}

function readCorners(scanner: LineScanner, pointTotal: number): number[] {
  const corners: number[] = []
  while (corners.length < 3 || hasField(scanner)) corners.push(readCorner(scanner, pointTotal))
  return corners
}

const formOf = (corner = ''): string => corner.replace(/-?\d+/g, 'n')

function isWhole([keyword, ...fields]: string[]): boolean {
  if (fields.at(-1)?.endsWith('\\')) return false
  if (keyword === 'f') return formOf(fields.at(-1)) === formOf(fields[0])
  if (keyword === 'vn') return fields.length >= 3
  return fields.length > 0 || keyword === 'g' || keyword === 'end'
}

/** For the statement here, in which the file ends with no line end. */
function checkLastStatement(scanner: LineScanner): void {
  const start = scanner.position
  const words: string[] = []
  while (scanner.hasField()) words.push(scanner.word().toLowerCase())
  scanner.position = start
  if (!isWhole(words)) throw cutShort(scanner.name, scanner.line, 'a statement')
}

function lastLineStart({ bytes }: LineScanner): number {
  return bytes.findLastIndex((byte) => byte === LINE_FEED || byte === CARRIAGE_RETURN) + 1
}

export function readObj(file: SourceFile): Reading {
  const scanner = new LineScanner(file)
  const points: number[] = []
  const faces = new FaceList(file.name, faultAtLine)
  const groupings = GROUPINGS.map(() => new Groups())
  let skipped = 0
  const lastLine = lastLineStart(scanner)
  while (scanner.nextLine()) {
    if (scanner.position >= lastLine) checkLastStatement(scanner)
    if (scanner.takesWord('v')) {
      for (const what of COORDINATES) {
        hasField(scanner)
        points.push(scanner.localNumber(what))
      }
      checkLimit('points', points.length / 3, file.name)
    } else if (scanner.takesWord('f')) {
      faces.add(readCorners(scanner, points.length / 3), scanner.line)
      for (const groups of groupings) groups.addFace()
    } else if (!scanner.takesWord('vn') && !scanner.takesWord('vt')) {
      const keyword = scanner.word().toLowerCase()
      if (!/^[a-z]\w*$/.test(keyword)) throw scanner.fault(`${quoted(keyword)} does not start a statement of OBJ`)
      if (GROUPINGS.includes(keyword)) groupings[GROUPINGS.indexOf(keyword)].current = scanner.restOfLine()
      if (OTHER_SHAPES.includes(keyword)) skipped++
    }
    while (hasField(scanner)) scanner.skipField()
  }
  const warnings = scanner.finish()
  if (skipped > 0) {
    const cause = `only faces are read, not the ${skipped} statements for points, lines, curves and free-form surfaces`
    warnings.push(warningInFile(file.name, cause, 'skippedContent'))
  }
  if (faces.length === 0 && points.length > 0) {
    const cause = 'it has no faces, so its vertices are taken as points; if it had some, it has been cut short'
    warnings.push(warningInFile(file.name, cause, 'noFaces'))
  }
  const telling = groupings.find((groups) => groups.tellsFacesApart())
  return { sketch: faces.sketchOver(points, 1, telling), warnings }
}
