// Geomview's OFF, as text. Whatever follows a vertex or a face on its line, such as a colour, is passed over.
import type { Reading, SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { faultAtLine } from '../../refusals'
import { COORDINATES, LineScanner } from '../../text/lineScanner'
import { FaceList, readLoop } from './faceList'

/** The keyword is optional, and some collections run the first count on after it. */
function passKeyword(scanner: LineScanner): void {
  scanner.expectLine('the word "OFF"')
  const start = scanner.position
  const keyword = /^(?:ST)?C?N?(4?n?)OFF/i.exec(scanner.word())
  if (keyword?.[1] || /^binary/i.test(scanner.word())) {
    throw scanner.fault('only text OFF with three coordinates a vertex is read', 'unsupportedContent')
  }
  scanner.position = start + (keyword?.[0].length ?? 0)
  scanner.seekField()
}

export function readOff(file: SourceFile): Reading {
  const scanner = new LineScanner(file)
  passKeyword(scanner)
  const pointTotal = scanner.count('vertices', 6)
  const faceTotal = scanner.count('faces', 4)
  checkLimit('points', pointTotal, file.name)
  const points: number[] = []
  for (let point = 0; point < pointTotal; point++) {
    scanner.expectItem(point, pointTotal, 'vertices')
    for (const what of COORDINATES) points.push(scanner.number(what))
  }
  const faces = new FaceList(file.name, faultAtLine)
  while (faces.length < faceTotal) {
    scanner.expectItem(faces.length, faceTotal, 'faces')
    faces.add(readLoop(scanner, 0), scanner.line)
  }
  return { sketch: faces.sketchOver(points, 0), warnings: scanner.finish() }
}
