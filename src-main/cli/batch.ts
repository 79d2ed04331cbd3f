// Many inputs in one call, each with the outputs that a pattern names. One failure does not stop the rest.
import { parse } from 'node:path'
import { MeshError } from '../../src-worker/geometry/problem'
import { chooseOutputs, type OutputFlags } from './outputs'
import { ReservedFiles } from './reservedFiles'
import { counted } from './summary'
import { EXIT, type Terminal } from './terminal'

/** A command's work on one input. It gives the files that it wrote, and writes none of those reserved. */
export type Work<Flags> = (
  path: string,
  flags: Flags,
  terminal: Terminal,
  reserved?: ReservedFiles,
) => Promise<string[]> | void

const PLACEHOLDER = /\{(name|ext|dir)\}/g

/** The gravest first: it is the status of the whole batch. */
const OUTCOMES = [
  { status: EXIT.bug, words: 'failed by a bug' },
  { status: EXIT.refused, words: 'refused' },
  { status: EXIT.stopped, words: 'stopped by --max-vertices' },
  { status: EXIT.done, words: 'done' },
]

/** A pattern makes a batch of even one input, so that a script does not depend on how many files a wildcard matches. */
export async function runEach<Flags extends OutputFlags>(
  work: Work<Flags>,
  paths: string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  if (paths.length === 1 && !flags.output?.some(isPattern)) return void (await work(paths[0], flags, terminal))
  const inputs = [...new Set(paths)]
  checkPatterns(flags, inputs)
  const reserved = new ReservedFiles()
  for (const input of inputs) {
    reserved.add(input, 'outputIsInput', (path) => `Writing ${path} would replace one of the inputs.`)
  }

  const statuses: number[] = []
  for (const [index, input] of inputs.entries()) {
    const own = terminal.about({ input, position: `${index + 1}/${inputs.length}` })
    const output = flags.output?.map((pattern) => fill(pattern, input))
    try {
      for (const file of (await work(input, { ...flags, output }, own, reserved)) ?? []) {
        reserved.add(file, 'outputsClash', (path) => `${path} has just been written for ${input}.`)
      }
    } catch (error) {
      own.fail(error)
    }
    statuses.push(own.status)
  }
  conclude(statuses, terminal)
}

const isPattern = (output: string): boolean => output.search(PLACEHOLDER) >= 0

function fill(pattern: string, input: string): string {
  const { name, ext, dir } = parse(input)
  const parts = { name, ext: ext.slice(1), dir: dir || '.' }
  return pattern.replace(PLACEHOLDER, (_, part: keyof typeof parts) => parts[part])
}

/** What is wrong for every input is said once, before any work. */
function checkPatterns(flags: OutputFlags, inputs: string[]): void {
  for (const pattern of flags.output ?? []) {
    const unknown = /\{\w*\}/.exec(pattern.replace(PLACEHOLDER, ''))?.[0]
    if (unknown) throw new MeshError('usage', `${pattern} has ${unknown}. A pattern may hold {name}, {ext} and {dir}.`)
    if (inputs.length > 1 && !isPattern(pattern)) {
      const example = `-o "{name}${parse(pattern).ext}"`
      throw new MeshError(
        'usage',
        `All ${inputs.length} inputs would write ${pattern}. Use a pattern, as in ${example}.`,
      )
    }
  }
  chooseOutputs({ ...flags, output: flags.output?.filter((pattern) => !pattern.endsWith('{ext}')) }, 'mesh')
}

function conclude(statuses: number[], terminal: Terminal): void {
  const tally = OUTCOMES.map((outcome) => ({
    ...outcome,
    count: statuses.filter((status) => status === outcome.status).length,
  })).filter(({ count }) => count > 0)
  terminal.status = tally[0].status
  const counts = tally.reverse().map(({ count, words }) => `${count} ${words}`)
  terminal.say(`${counted(statuses.length, 'input')}: ${counts.join(', ')}`)
}
