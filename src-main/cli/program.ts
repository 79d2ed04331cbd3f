import { Command, CommanderError } from 'commander'
import { version } from '../../package.json'
import { meshCommands } from './commands'
import { routeCommands } from './routes/commands'
import { EXIT, Terminal, type Streams } from './terminal'

const EXIT_STATUSES = `
Exit status:
  ${EXIT.done}  done
  ${EXIT.bug}  a bug in Meshwright
  ${EXIT.refused}  input or usage refused, nothing written
  ${EXIT.stopped}  stopped by --max-vertices, with a valid mesh written
With many inputs, the first of ${EXIT.bug}, ${EXIT.refused} and ${EXIT.stopped} that any of them gave.`

/** Runs the words that follow `meshwright`, and resolves with the exit status. */
export async function runCommandLine(words: string[], streams: Streams): Promise<number> {
  // Looked for ahead of the parser, whose own refusals must be JSON too.
  const json = words.slice(0, words.includes('--') ? words.indexOf('--') : undefined).includes('--json')
  const terminal = new Terminal(streams, json)
  const program = new Command('meshwright')
    .description('Exact constrained Delaunay meshes, in the plane and in space.')
    .version(version)
    .option('--json', 'print each result or refusal as one line of JSON')
    .addHelpText('after', EXIT_STATUSES)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => streams.stdout.write(text),
      writeErr: (text) => streams.stderr.write(text),
      outputError: () => undefined,
    })
    .exitOverride()
  for (const define of [...meshCommands, ...routeCommands]) define(program, terminal)
  try {
    await program.parseAsync(words, { from: 'user' })
  } catch (error) {
    if (!(error instanceof CommanderError)) terminal.fail(error)
    else if (error.exitCode !== 0) terminal.refuse({ code: 'usage', message: usageMessage(error, program), at: [] })
  }
  return terminal.status
}

function usageMessage({ code, message }: CommanderError, program: Command): string {
  if (code === 'commander.help') return 'Name one of the commands that "meshwright --help" lists.'
  const command = program.commands.find((each) => each.name() === program.args[0])
  const sentences = message
    .replace(/^error: (.)/, (_, first: string) => first.toUpperCase())
    .replace(/\n\((Did you mean .*)\)$/, '. $1')
    .replace(/[^.?]$/, '$&.')
  return `${sentences} See "meshwright ${command ? `${command.name()} ` : ''}--help".`
}
