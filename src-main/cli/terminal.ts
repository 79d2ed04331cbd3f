// All that a command says: results on standard output, and everything else on standard error.
import type { ProgressListener } from '../../src-worker/geometry/mesh'
import { MeshError, type Problem } from '../../src-worker/geometry/problem'
import { ProgressBar } from './progressBar'

export const EXIT = { done: 0, bug: 1, refused: 2, stopped: 3 }

/** A mesh can miss its target in a million cells, and nobody wants them all on one line. Pairs and sixes stay whole. */
const MOST_PLACES = 120

/** Ways out by flags that the engine, which also serves the editor and the library, does not know. */
const ADVICE: Record<string, string> = { flatPoints: ' To mesh x and y in the plane, add --dimension 2.' }

interface Stream {
  write(text: string): unknown
  isTTY?: boolean
  columns?: number
}

export interface Streams {
  stdout: Stream
  stderr: Stream
}

/** One input of a batch. `position` reads like 2/5. */
interface Subject {
  input: string
  position: string
}

export class Terminal {
  /** What the command exits with unless it throws. */
  status = EXIT.done
  private readonly bar?: ProgressBar

  constructor(
    private readonly streams: Streams,
    private readonly json: boolean,
    private readonly subject?: Subject,
  ) {
    if (streams.stderr.isTTY && process.env.TERM !== 'dumb') this.bar = new ProgressBar(streams.stderr)
  }

  /** A terminal with a status of its own, which names this input in all that it says. */
  about(subject: Subject): Terminal {
    return new Terminal(this.streams, this.json, subject)
  }

  /** One result: `data` as a line of JSON under `--json`, and otherwise the lines of text. */
  result(data: object, ...lines: string[]): void {
    this.bar?.clear()
    const input = this.subject?.input
    const text = input === undefined ? lines : [input, ...lines.map((line) => `  ${line}`)]
    this.streams.stdout.write(`${this.json ? JSON.stringify({ input, ...data }) : text.map(harmless).join('\n')}\n`)
  }

  warn(warnings: readonly Problem[]): void {
    for (const { message } of warnings) this.say(`warning: ${message}`)
  }

  refuse(refusal: Problem): void {
    const problem = { ...refusal, message: refusal.message + (ADVICE[refusal.code] ?? '') }
    this.status = EXIT.refused
    if (this.json) this.result({ error: withFewPlaces(problem) })
    this.say(`error: ${problem.message}`)
  }

  /** Reports what was thrown: a refusal, or else a bug. */
  fail(error: unknown): void {
    if (error instanceof MeshError) return this.refuse(error.toJSON())
    this.status = EXIT.bug
    if (this.json) this.result({ error: { code: 'internalError', message: String(error), at: [] } })
    this.say('error: this is a bug in Meshwright. Please report it, with the input and the lines below.')
    for (const line of String(error instanceof Error ? error.stack : error).split('\n')) this.say(line)
  }

  readonly progress: ProgressListener = (stage, fraction) =>
    this.bar?.draw(stage, fraction, this.subject ? harmless(`${this.subject.position} ${this.subject.input}`) : '')

  say(line: string): void {
    this.bar?.clear()
    this.streams.stderr.write(`${harmless(this.subject ? `${this.subject.input}: ${line}` : line)}\n`)
  }
}

/** Names come from users' files, and a terminal acts on control characters. */
const harmless = (line: string): string => line.replace(/\p{Cc}/gu, '\ufffd')

/** A problem as it is printed. When places are left out, `places` says how many there are in all. */
export const withFewPlaces = (problem: Problem): Problem & { places?: number } =>
  problem.at.length > MOST_PLACES
    ? { ...problem, at: problem.at.slice(0, MOST_PLACES), places: problem.at.length }
    : problem
