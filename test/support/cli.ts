import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { runCommandLine } from '../../src-main/cli/program'

/** Runs the command line in this process. `json` holds each line of standard output, parsed, under `--json`. */
export async function meshwright(...words) {
  const said = { stdout: '', stderr: '' }
  const stream = (name) => ({ write: (text) => (said[name] += text) })
  const status = await runCommandLine(words.map(String), { stdout: stream('stdout'), stderr: stream('stderr') })
  const lines = words.includes('--json') ? said.stdout.split('\n').slice(0, -1) : []
  return { status, ...said, json: lines.map((line) => JSON.parse(line)) }
}

/** A folder with these files in it, which lasts for the test that asks for it. */
export function scratchFolder(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'meshwright-'))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  const path = (name) => join(root, name)
  const write = (name, content) => writeFileSync(path(name), content)
  for (const [name, content] of Object.entries(files)) write(name, content)
  return { root, path, write, read: (name) => readFileSync(path(name), 'utf8'), list: () => readdirSync(root).sort() }
}
