// The `.mwp` project file: the sketch as JSON, an item a line, so that it reads well and merges well.
import english from 'zod/v4/locales/en.js'
import { findJsonFault, lineOfJsonValue, type JsonPath } from '../bytes/jsonWalk'
import { encodeText, rows, type Pieces, type RowWriter } from '../bytes/textStream'
import { MeshError } from '../geometry/problem'
import { PROJECT_FORMAT, PROJECT_VERSION, projectSchema, type ProjectFile } from './projectFileSchema'
import { compactSketch, pointSlots, type Sketch } from './sketch/sketch'

/** A little under the longest string that V8 can hold, which the text must become to be parsed. */
export const LARGEST_FILE_BYTES = 500_000_000

function checkSize(bytes: number, consequence: string): void {
  if (bytes <= LARGEST_FILE_BYTES) return
  const limit = LARGEST_FILE_BYTES.toLocaleString('en')
  throw new MeshError('overLimit', `The project is larger than the limit of ${limit} bytes, ${consequence}.`)
}

/** Reads a project from UTF-8. Throws a `MeshError` for one that is damaged or from a newer version. */
export function parseProject(bytes: Uint8Array): Sketch {
  checkSize(bytes.length, 'so it cannot be opened')
  const text = new TextDecoder().decode(bytes)
  const json = parseJson(text)
  checkVersion(json)
  const checked = projectSchema.safeParse(json, { error: english().localeError })
  if (checked.success) return sketchOf(checked.data)
  const { path, message } = checked.error.issues[0]
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('')
  const reason = message.replace(/^Invalid input: /, '').replace(/^./, (first) => first.toLowerCase())
  const line = lineOfJsonValue(text, existingPart(json, path as JsonPath))
  throw damaged(place ? `in ${place.slice(1)}, ${reason}` : reason, line)
}

/** A field that is missing has no line, so what should hold it is blamed. */
function existingPart(json: unknown, path: JsonPath): JsonPath {
  const value = path.reduce((holder, key) => (holder as Record<string, unknown> | undefined)?.[key], json)
  return value === undefined ? path.slice(0, -1) : path
}

const damaged = (reason: string, line: number): MeshError =>
  new MeshError('damagedProject', `The project is damaged at line ${line}: ${reason}.`, { line })

function parseJson(text: string): unknown {
  if (!/^\s*\{/.test(text)) throw notProject(text.trim() ? 'it is not a JSON object' : 'it is empty')
  try {
    return JSON.parse(text)
  } catch {
    const { line, cutShort } = findJsonFault(text)
    throw damaged(cutShort ? 'it is cut short' : 'this is not valid JSON', line)
  }
}

const notProject = (reason: string): MeshError =>
  new MeshError('notAProject', `This is not a Meshwright project: ${reason}.`, { line: 1 })

/** Before the schema, which would otherwise call a newer file damaged. */
function checkVersion(json: unknown): void {
  const { format, version } = json as Record<string, unknown>
  if (format !== PROJECT_FORMAT) throw notProject(`it lacks "format": "${PROJECT_FORMAT}"`)
  if (typeof version !== 'number' || version <= PROJECT_VERSION) return
  throw new MeshError(
    'newerProject',
    `The project was saved by a newer Meshwright, in version ${version} of the format; this one reads up to ` +
      `version ${PROJECT_VERSION}. Update Meshwright to open it.`,
  )
}

function sketchOf(file: ProjectFile): Sketch {
  const { format, version, pointDetails, pointValues, triangles, triangleLabels = [], ...parts } = file
  return {
    ...parts,
    ...(triangles && { surface: { triangles, labels: triangleLabels } }),
    pointDetails: new Map(pointDetails.map(({ point, ...details }) => [point, details])),
    pointValues: pointValues.map((values) => values.map((value) => value ?? NaN)),
  }
}

/**
 * The bytes of the project file. The sketch must not change until the last chunk has been taken.
 * Taking a chunk throws a `MeshError` if the file would grow too large to be opened again.
 */
export function* serializeProject(sketch: Sketch): Iterable<Uint8Array> {
  let size = 0
  for (const chunk of encodeText(projectPieces(compactSketch(sketch)))) {
    checkSize((size += chunk.length), 'so it would not open again and was not saved. Remove a part of it, or export it')
    yield chunk
  }
}

function* projectPieces(sketch: Sketch): Pieces {
  const { dimension, points } = sketch
  yield `{\n  "format": "${PROJECT_FORMAT}",\n  "version": ${PROJECT_VERSION}`
  for (const name of ['dimension', 'units', 'domain', 'settings', 'routing'] as const) {
    if (sketch[name] !== undefined) yield `,\n  "${name}": ${exactJson(sketch[name])}`
  }
  for (const name of ['labels', 'fills', 'seeds'] as const) yield* itemList(name, sketch[name])
  yield* list('points', pointSlots(sketch), (row, point) => {
    for (let axis = 0; axis < dimension; axis++) row.number(points[point * dimension + axis])
  })
  const details = [...sketch.pointDetails].sort(([a], [b]) => a - b).map(([point, rest]) => ({ point, ...rest }))
  yield* itemList('pointDetails', details)
  yield* list('pointValues', sketch.pointValues.length, (row, attribute) => {
    const values = sketch.pointValues[attribute]
    row.text('[')
    for (const value of values) {
      if (Number.isFinite(value)) row.number(value)
      else row.word(exactJson(value ?? NaN))
    }
    if (values.length > 0) row.close('')
    row.word(']')
  })
  for (const name of ['segments', 'flippedEdges', 'forbiddenEdges'] as const) yield* itemList(name, sketch[name])
  yield* solidPieces(sketch)
  yield '\n}\n'
}

function* solidPieces({ surface, patchSeeds, bodySeeds }: Sketch): Pieces {
  if (patchSeeds) yield* itemList('patchSeeds', patchSeeds)
  if (bodySeeds) yield* itemList('bodySeeds', bodySeeds)
  if (!surface) return
  yield* list('triangles', surface.triangles.length / 3, (row, triangle) => {
    for (let corner = 0; corner < 3; corner++) row.number(surface.triangles[3 * triangle + corner])
  })
  yield* list('triangleLabels', surface.labels.length, (row, triangle) => row.number(surface.labels[triangle]))
}

function* list(name: string, count: number, writeItem: (row: RowWriter, index: number) => void): Pieces {
  yield `,\n  "${name}": [`
  yield rows(
    count,
    (row, index) => {
      writeItem(row.text('\n    '), index)
      if (index === count - 1) row.close('\n  ')
    },
    ',',
  )
  yield ']'
}

const itemList = (name: string, items: readonly unknown[]): Pieces =>
  list(name, items.length, (row, index) => row.word(exactJson(items[index])))

/**
 * Like `JSON.stringify`, which would lose the sign of -0 and turn infinity into null. Fields are sorted, so that the
 * text depends on the sketch and not on the order of the edits that made it.
 */
function exactJson(value: unknown): string {
  if (Object.is(value, -0)) return '-0'
  if (value === Infinity || value === -Infinity) return `${Math.sign(value)}e999`
  if (Array.isArray(value)) return `[${value.map(exactJson).join(',')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const fields = value as Record<string, unknown>
  const names = Object.keys(fields).filter((name) => fields[name] !== undefined)
  return `{${names
    .sort()
    .map((name) => `"${name}":${exactJson(fields[name])}`)
    .join(',')}}`
}
