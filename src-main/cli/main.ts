#!/usr/bin/env node
import { errorCode, reasonOf } from '../fileErrors'
import { runCommandLine } from './program'
import { EXIT } from './terminal'

// With nowhere to say so, a failure of standard error is passed over.
process.stderr.on('error', () => undefined)

process.stdout.on('error', (error) => {
  // A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
  if (errorCode(error) === 'EPIPE') return
  process.stderr.write(`error: Cannot write to standard output: ${reasonOf(error) ?? error.message}.\n`)
  process.exitCode = EXIT.refused
})

const status = await runCommandLine(process.argv.slice(2), process)
process.exitCode ??= status
