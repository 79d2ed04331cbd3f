/** An expected failure or a repair, as plain data: it crosses a worker boundary and prints as JSON unchanged. */
export interface Problem {
  /** The kind of problem, in camelCase, for programs to switch on. */
  code: string
  /** A sentence for people that names the cause and the place. */
  message: string
  /** The coordinates at fault, one array a point. Empty when the fault has no place in space. */
  at: number[][]
  /** The line of the file at fault, counted from 1. */
  line?: number
  /** The file at fault, or the one that is missing. */
  file?: string
}

/** Thrown when input or options are refused. Whatever was being edited is unchanged. */
export class MeshError extends Error implements Problem {
  override readonly name = 'MeshError'
  readonly code: string
  readonly at: number[][]
  readonly line?: number
  readonly file?: string

  constructor(code: string, message: string, place: Partial<Pick<Problem, 'at' | 'line' | 'file'>> = {}) {
    super(message)
    this.code = code
    this.at = place.at ?? []
    this.line = place.line
    this.file = place.file
  }

  toJSON(): Problem {
    const { code, message, at, line, file } = this
    return { code, message, at, ...(line !== undefined && { line }), ...(file !== undefined && { file }) }
  }
}

export type Result<T> = { ok: true; value: T } | { ok: false; problem: Problem }

/** Turns a refusal into data. Any other exception is a bug and goes on up. */
export function attempt<T>(work: () => T): Result<T> {
  try {
    return { ok: true, value: work() }
  } catch (error) {
    if (error instanceof MeshError) return { ok: false, problem: error.toJSON() }
    throw error
  }
}

export const describePlace = (point: readonly number[]): string => `(${point.join(', ')})`

/** One problem for many places of a kind. The sentence gives their count and the first few; `at` holds them all. */
export function problemAtPlaces(code: string, one: string, many: string, at: number[][]): Problem {
  const shown = at.slice(0, 3).map(describePlace).join(', ')
  const more = at.length > 3 ? ` and ${at.length - 3} more` : ''
  return { code, message: `${at.length} ${at.length === 1 ? one : many}, at ${shown}${more}.`, at }
}
