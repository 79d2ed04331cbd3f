#!/usr/bin/env node
import { errorCode } from '../fileErrors'
import { runCommandLine } from './program'

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') throw error
  })
}

process.exitCode = await runCommandLine(process.argv.slice(2), process)
