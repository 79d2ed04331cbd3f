// Opens the editor from Node: in Electron where that can run, and otherwise in the user's browser.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import type { AddressInfo } from 'node:net'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { MeshError } from '../src-worker/geometry/problem'
import { serveEditor } from './serveEditor'

/** This file and the bundle that holds it both lie one folder below the package. */
const PACKAGE_FOLDER = fileURLToPath(new URL('..', import.meta.url))
const DOWNLOAD_TIMEOUT_MS = 180_000
/** An Electron that fails sooner than this never showed a window. */
const START_UP_MS = 5000

/** Resolves with the exit status once the editor has closed. */
export async function launchEditor(file?: string): Promise<number> {
  const pages = join(PACKAGE_FOLDER, 'out', 'renderer')
  if (!existsSync(pages)) throw new MeshError('editorNotBuilt', 'The editor is not built. Run "npm run build" first.')
  if (file && !existsSync(file)) throw new MeshError('missingFile', `There is no file ${file}.`, { file })

  const outcome = await runDesktop(file)
  if (outcome.kind === 'closed') return outcome.status

  const server = await serveEditor(pages)
  console.error(`${outcome.reason}, so the editor runs in your browser instead. Ctrl+C stops it.`)
  if (file) console.error(`Choose File > Open there to open ${file}.`)
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
  await once(server, 'close')
  return 0
}

type DesktopOutcome = { kind: 'closed'; status: number } | { kind: 'unavailable'; reason: string }

async function runDesktop(file?: string): Promise<DesktopOutcome> {
  if (!hasDisplay()) return { kind: 'unavailable', reason: 'There is no display' }
  const electron = findElectron()
  if (!electron) return { kind: 'unavailable', reason: "Electron's binary is not to be had" }

  const words = [PACKAGE_FOLDER, ...(file ? [resolve(file)] : [])]
  if (process.getuid?.() === 0) {
    console.error("Chromium's process sandbox cannot run as root, and is off.")
    words.push('--no-sandbox')
  }
  // Terminals inside other Electron applications set this, and it would turn ours into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  const started = Date.now()
  const status = await new Promise<number>((done) => {
    const child = spawn(electron, words, { stdio: 'inherit', env })
    child.on('error', () => done(1)).on('exit', (code) => done(code ?? 1))
  })
  const neverOpened = status !== 0 && Date.now() - started < START_UP_MS
  return neverOpened ? { kind: 'unavailable', reason: 'Electron could not start' } : { kind: 'closed', status }
}

const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

/** The `electron` package downloads its binary on first use. In a child, that can be timed out and kept quiet. */
function findElectron(): string | undefined {
  console.error('Looking for Electron…')
  const { status, stdout } = spawnSync(process.execPath, ['--print', 'require("electron")'], {
    cwd: PACKAGE_FOLDER,
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  })
  const path = status === 0 ? stdout.trim().split('\n').at(-1) : undefined
  return path && existsSync(path) ? path : undefined
}
