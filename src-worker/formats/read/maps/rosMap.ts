// A ROS occupancy map: a YAML file that places a picture in the world and says which greys are free.
import { parse, YAMLError } from 'yaml'
import * as z from 'zod/mini'
import { MeshError } from '../../../geometry/problem'
import { cosOf, sinOf } from '../../../geometry/trig'
import { makeSketch, type Segment } from '../../../project/sketch/sketch'
import type { Reading, SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { faultAtLine, faultInFile, quoted } from '../../refusals'
import { decodeText, withLineFeeds } from '../../text/decode'
import { SharedPoints } from '../sharedPoints'
import { readGreyImage, type GreyImage } from './greyImage'

const share = z.number().check(z.gte(0), z.lte(1))

const mapSchema = z.object({
  image: z.string().check(z.minLength(1)),
  resolution: z.number().check(z.positive()),
  origin: z.array(z.number()).check(z.minLength(2), z.maxLength(3)),
  negate: z.optional(z.literal([0, 1, false, true])),
  occupied_thresh: share,
  free_thresh: share,
  mode: z.optional(z.enum(['trinary', 'scale', 'raw'])),
})

type MapFields = z.infer<typeof mapSchema>

const EXPECTED: Record<keyof MapFields, string> = {
  image: 'the name of a PGM or PNG file',
  resolution: 'the width of a pixel, above 0',
  origin: '[x, y, yaw]',
  negate: '0 or 1',
  occupied_thresh: 'a number from 0 to 1',
  free_thresh: 'a number from 0 to 1',
  mode: 'trinary, scale or raw',
}

function readFields({ name, bytes }: SourceFile): MapFields {
  const text = withLineFeeds(decodeText(bytes))
  let content: unknown
  try {
    content = parse(text, { logLevel: 'error' })
  } catch (error) {
    const line = (error instanceof YAMLError && error.linePos?.[0].line) || 1
    throw faultAtLine(name, line, `this is not valid YAML (${(error as Error).message.split(/ at line |\n/)[0]})`)
  }
  const checked = mapSchema.safeParse(content)
  if (checked.success) return checked.data
  const field = (checked.error.issues[0].path[0] ?? 'image') as keyof MapFields
  const cause = `a ROS map needs "${field}" to be ${EXPECTED[field]}`
  const line = text.split('\n').findIndex((own) => own.startsWith(field)) + 1
  throw line > 0 ? faultAtLine(name, line, cause) : faultInFile(name, cause, 'malformedFile')
}

function readPicture(file: SourceFile, path: string): GreyImage {
  // The map saver writes the path that the picture had on the robot, so it is looked for beside the YAML file too.
  const name = path.split(/[\\/]/).pop() ?? path
  const bytes = file.companion(path) ?? file.companion(name)
  if (bytes) return readGreyImage({ name, bytes })
  throw new MeshError('missingCompanion', `${file.name}: its picture ${quoted(name)} is not beside it.`, { file: name })
}

/** 1 for each free pixel, in rows from the bottom, within a blocked frame one pixel wide. */
function freePixels({ width, height, shadeAt }: GreyImage, fields: MapFields): Uint8Array {
  const free = new Uint8Array((width + 2) * (height + 2))
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const occupancy = occupancyOf(shadeAt(column, row), fields)
      const isFree = occupancy < fields.free_thresh && occupancy <= fields.occupied_thresh
      free[(height - row) * (width + 2) + column + 1] = Number(isFree)
    }
  }
  return free
}

/** In raw mode the byte itself is the occupancy, in hundredths. */
const occupancyOf = (shade: number, { mode, negate }: MapFields): number =>
  mode === 'raw' ? Math.round(255 * shade) / 100 : negate ? shade : 1 - shade

/**
 * Reports each longest straight run of pixel edges that has free space on one and the same side.
 * `sideAt` is 1 where a line has free space to its left only, -1 to its right only, else 0.
 */
function findRuns(
  lines: number,
  length: number,
  sideAt: (line: number, step: number) => number,
  report: (line: number, from: number, to: number) => void,
): void {
  for (let line = 0; line <= lines; line++) {
    for (let step = 0, start = 0, side = 0; step <= length; step++) {
      const here = step < length ? sideAt(line, step) : 0
      if (here === side) continue
      if (side > 0) report(line, start, step)
      if (side < 0) report(line, step, start)
      start = step
      side = here
    }
  }
}

export function readRosMap(file: SourceFile): Reading {
  const fields = readFields(file)
  const image = readPicture(file, fields.image)
  const { width, height } = image
  const free = freePixels(image, fields)
  const freeAt = (x: number, y: number): number => free[(y + 1) * (width + 2) + x + 1]
  const [originX, originY, yaw = 0] = fields.origin
  const [cos, sin] = [fields.resolution * cosOf(yaw), fields.resolution * sinOf(yaw)]
  const shared = new SharedPoints()
  const idOf = (x: number, y: number): number =>
    shared.idOf(originX + (x * cos - y * sin), originY + (x * sin + y * cos))
  const segments: Segment[] = []
  const add = (a: number, b: number): void => checkLimit('segments', segments.push({ a, b, fill: 0 }), file.name)
  findRuns(
    height,
    width,
    (y, x) => freeAt(x, y) - freeAt(x, y - 1),
    (y, from, to) => add(idOf(from, y), idOf(to, y)),
  )
  findRuns(
    width,
    height,
    (x, y) => freeAt(x - 1, y) - freeAt(x, y),
    (x, from, to) => add(idOf(x, from), idOf(x, to)),
  )
  if (segments.length === 0)
    throw faultInFile(file.name, 'no pixel is free. Check negate and free_thresh', 'emptyInput')
  return {
    sketch: makeSketch({ points: shared.points, segments, fills: [{ rule: 'evenodd' }], units: 'm' }),
    warnings: [],
  }
}
