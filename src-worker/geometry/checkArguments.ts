// A program in JavaScript can hand the library anything at all.
import { MeshError } from './problem'

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value)

/** `shape` shows what is wanted: "{ points, faces }". */
export function checkRecord(value: unknown, what: string, shape: string): void {
  if (!isRecord(value)) throw new MeshError('badInput', `The ${what} must be an object: ${shape}.`)
}

/** A misspelt option would otherwise be ignored in silence. One that is undefined counts as absent. */
export function checkOptionNames(options: unknown, known: readonly string[]): void {
  if (!isRecord(options)) throw new MeshError('badOption', 'The options must be an object.')
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue
    throw new MeshError('badOption', `There is no option "${name}" here. The options are: ${known.join(', ')}.`)
  }
}

/** Refuses all but a flat array, plain or typed, that holds whole groups of `width` numbers. */
export function checkTuples(name: string, values: ArrayLike<number>, width: number): void {
  if (
    typeof values !== 'object' ||
    !Number.isInteger(values?.length) ||
    (values.length > 0 && typeof values[0] !== 'number')
  ) {
    throw new MeshError('badInput', `"${name}" must be a flat array of numbers.`)
  }
  if (values.length % width === 0) return
  const tuples = width === 2 ? 'pairs' : width === 3 ? 'triples' : `groups of ${width}`
  throw new MeshError('badInput', `"${name}" must hold ${tuples}, but has ${values.length} numbers.`)
}

/** A string is quoted, so that "3" does not pass for 3 in a refusal. */
export const describeValue = (value: unknown): string => (typeof value === 'string' ? `"${value}"` : String(value))
