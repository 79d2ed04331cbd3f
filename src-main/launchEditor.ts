// Opens the editor from Node: in Electron where that can run, and otherwise in the user's browser.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { devDependencies } from '../package.json'
import { MeshError } from '../src-worker/geometry/problem'
import { serveEditor } from './serveEditor'

/** This file and the bundle that holds it both lie one folder below the package. */
const PACKAGE_FOLDER = fileURLToPath(new URL('..', import.meta.url))
const DOWNLOAD_TIMEOUT_MS = 180_000
/** An Electron that fails sooner than this never showed a window. */
const START_UP_MS = 5000
const EXECUTABLES: Record<string, string> = { win32: 'electron.exe', darwin: 'Electron.app/Contents/MacOS/Electron' }

/** Resolves with the exit status once the editor has closed. */
export async function launchEditor(file?: string): Promise<number> {
  const pages = join(PACKAGE_FOLDER, 'out', 'renderer')
  if (!existsSync(pages)) throw new MeshError('editorNotBuilt', 'The editor is not built. Run "npm run build" first.')
  if (file && !existsSync(file)) throw new MeshError('missingFile', `There is no file ${file}.`, { file })

  const outcome = await runDesktop(file)
  if (outcome.kind === 'closed') return outcome.status

  const server = await serveEditor(pages)
  console.error(`${outcome.reason}, so the editor runs in your browser instead. Ctrl+C stops it.`)
  if (outcome.remedy) console.error(outcome.remedy)
  if (file) console.error(`Choose File > Open there to open ${file}.`)
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
  await once(server, 'close')
  return 0
}

interface Unavailable {
  kind: 'unavailable'
  reason: string
  remedy?: string
}

async function runDesktop(file?: string): Promise<{ kind: 'closed'; status: number } | Unavailable> {
  if (!hasDisplay()) return { kind: 'unavailable', reason: 'There is no display' }
  const electron = findElectron()
  if (electron.kind === 'unavailable') return electron

  const words = [PACKAGE_FOLDER, ...(file ? [resolve(file)] : [])]
  if (process.getuid?.() === 0) {
    console.error("Chromium's process sandbox cannot run as root, and is off.")
    words.push('--no-sandbox')
  }
  // Terminals inside other Electron applications set this, and it would turn ours into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  const started = Date.now()
  const status = await new Promise<number>((done) => {
    const child = spawn(electron.path, words, { stdio: 'inherit', env })
    child.on('error', () => done(1)).on('exit', (code) => done(code ?? 1))
  })
  const neverOpened = status !== 0 && Date.now() - started < START_UP_MS
  return neverOpened ? { kind: 'unavailable', reason: 'Electron could not start' } : { kind: 'closed', status }
}

const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

/** Electron is an optional peer, so that users of the library and the command line do not have to carry it. */
function findElectron(): { kind: 'found'; path: string } | Unavailable {
  const folder = process.env.ELECTRON_OVERRIDE_DIST_PATH
  if (folder) {
    const path = join(folder, EXECUTABLES[process.platform] ?? 'electron')
    if (existsSync(path)) return { kind: 'found', path }
    return { kind: 'unavailable', reason: `ELECTRON_OVERRIDE_DIST_PATH is set, but there is no binary at ${path}` }
  }
  if (!hasElectronPackage()) {
    const install = `npm install electron@${devDependencies.electron.match(/\d+/)?.[0]}`
    const remedy = `For a window of its own, run "${install}" where Meshwright is installed; add --global if it is global.`
    return { kind: 'unavailable', reason: 'Electron is not installed', remedy }
  }
  const path = downloadedElectron()
  return path ? { kind: 'found', path } : { kind: 'unavailable', reason: "Electron's binary is not to be had" }
}

function hasElectronPackage(): boolean {
  try {
    return Boolean(createRequire(import.meta.url).resolve('electron'))
  } catch {
    return false
  }
}

/** The `electron` package downloads its binary on first use. In a child, that can be timed out and kept quiet. */
function downloadedElectron(): string | undefined {
  console.error('Looking for Electron…')
  const { status, stdout } = spawnSync(process.execPath, ['--print', 'require("electron")'], {
    cwd: PACKAGE_FOLDER,
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  })
  const path = status === 0 ? stdout.trim().split('\n').at(-1) : undefined
  return path && existsSync(path) ? path : undefined
}
