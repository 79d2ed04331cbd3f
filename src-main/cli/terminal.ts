// All that a command says: results on standard output, and everything else on standard error.
import type { ProgressListener } from '../../src-worker/geometry/mesh'
import type { Problem } from '../../src-worker/geometry/problem'

export const EXIT = { done: 0, bug: 1, refused: 2, stopped: 3 }

/** A mesh can miss its target in a million cells, and nobody wants them all on one line. */
const MOST_PLACES = 100
const PROGRESS_EVERY_MS = 200
const CLEAR_LINE = '\r\x1b[K'

interface Stream {
  write(text: string): unknown
  isTTY?: boolean
}

export interface Streams {
  stdout: Stream
  stderr: Stream
}

export class Terminal {
  /** What the command exits with unless it throws. */
  status = EXIT.done
  private progressAt = performance.now()
  private showsProgress = false

  constructor(
    private readonly streams: Streams,
    private readonly json: boolean,
  ) {}

  /** One result: `data` as a line of JSON under `--json`, and otherwise the lines of text. */
  result(data: object, ...lines: string[]): void {
    this.clearProgress()
    this.streams.stdout.write(`${this.json ? JSON.stringify(data) : lines.map(harmless).join('\n')}\n`)
  }

  warn(warnings: readonly Problem[]): void {
    for (const { message } of warnings) this.say(`warning: ${message}`)
  }

  refuse(problem: Problem): void {
    this.status = EXIT.refused
    if (this.json) this.result({ error: withFewPlaces(problem) })
    this.say(`error: ${problem.message}`)
  }

  reportBug(error: unknown): void {
    this.status = EXIT.bug
    if (this.json) this.result({ error: { code: 'internalError', message: String(error), at: [] } })
    this.say('error: this is a bug in Meshwright. Please report it, with the input and the lines below.')
    for (const line of String(error instanceof Error ? error.stack : error).split('\n')) this.say(line)
  }

  /** One line that rewrites itself, so it is shown only on a terminal. */
  readonly progress: ProgressListener = (stage, fraction) => {
    if (!this.streams.stderr.isTTY || performance.now() - this.progressAt < PROGRESS_EVERY_MS) return
    this.streams.stderr.write(`${CLEAR_LINE}${stage} ${Math.floor(100 * fraction)}%`)
    this.progressAt = performance.now()
    this.showsProgress = true
  }

  private say(line: string): void {
    this.clearProgress()
    this.streams.stderr.write(`${harmless(line)}\n`)
  }

  private clearProgress(): void {
    if (this.showsProgress) this.streams.stderr.write(CLEAR_LINE)
    this.showsProgress = false
  }
}

/** Names come from users' files, and a terminal acts on control characters. */
const harmless = (line: string): string => line.replace(/\p{Cc}/gu, '\ufffd')

/** A problem as it is printed. When places are left out, `places` says how many there are in all. */
export const withFewPlaces = (problem: Problem): Problem & { places?: number } =>
  problem.at.length > MOST_PLACES
    ? { ...problem, at: problem.at.slice(0, MOST_PLACES), places: problem.at.length }
    : problem
