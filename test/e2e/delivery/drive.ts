// Works an editor that something else has started, as a user's desktop or shell would.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chromium } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { Editor } from '../support/editor'
import { meshOnCommandLine } from '../support/files'

/** What Electron must be given for `attach` to find it, with a profile of its own. */
export const debuggingFlags = (profile) => ['--remote-debugging-port=0', `--user-data-dir=${profile}`]

/** A user's shell has none of what `npm run` tells its scripts about this checkout. Where npm finds packages stays. */
export function userEnvironment() {
  const ours = /^(INIT_CWD|NODE_ENV|npm_(command|package_|lifecycle_|config_local_prefix))/
  const PATH = process.env.PATH.split(':').filter((folder) => !folder.includes('node_modules'))
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))),
    PATH: PATH.join(':'),
  }
}

/** Runs a program, which must succeed, and gives its standard output. */
export function run(cwd, program, ...words) {
  const { status, stdout, stderr, error } = spawnSync(program, words, { cwd, env: userEnvironment(), encoding: 'utf8' })
  expect({ status, error }, `${stdout}${stderr}`.slice(-4000)).toEqual({ status: 0, error: undefined })
  return stdout
}

/** Starts a program that lasts no longer than the test. `says` waits for a pattern in either of its outputs. */
export function start(program, words, options) {
  const child = spawn(program, words, { env: userEnvironment(), ...options, detached: true })
  const exited = once(child, 'exit')
  onTestFinished(
    () => void (child.exitCode === null && child.signalCode === null && process.kill(-child.pid, 'SIGKILL')),
  )
  let said = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (said += text))
  async function says(pattern) {
    await expect.poll(() => said, { timeout: 60_000 }).toMatch(pattern)
    return pattern.exec(said)[0]
  }
  return { says, exited }
}

async function attach(started) {
  const browser = await chromium.connectOverCDP(await started.says(/ws:\/\/127\.0\.0\.1:\S+(?=\s)/), {
    noDefaults: true,
  })
  const [context] = browser.contexts()
  return new Editor({ page: context.pages()[0] ?? (await context.waitForEvent('page')) })
}

/** `open` starts the editor on a project. That is edited and saved, and the editor must then close cleanly. */
export async function editProject(inScratch, open) {
  const corner = inScratch('corner.node', '3 2 0 0\n1 0 0\n2 40 0\n3 0 30\n')
  const project = inScratch('my corner.mwp')
  meshOnCommandLine(corner, '-o', project)
  const started = open(project)
  const editor = await attach(started)
  await editor.titled('my corner')
  expect(await editor.area()).toBe(600)

  await editor.draw('Point', [40, 30])
  await expect.poll(() => editor.area(), { timeout: 30_000 }).toBe(1200)
  await editor.press('Control+s')
  await editor.titled('my corner')
  expect([meshOnCommandLine(project).measure, editor.errors]).toEqual([1200, []])

  await editor.page.evaluate(() => void setTimeout(() => window.desktop.closeWindow()))
  expect(await started.exited).toEqual([0, null])
}
