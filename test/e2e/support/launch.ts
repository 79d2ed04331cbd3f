// Starts the built editor in a real Electron window or in Chromium, behind one interface.
// MESHWRIGHT_BUILD names another build, as made by `electron-vite build --outDir FOLDER`.
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { _electron, chromium } from 'playwright-core'
import { serveEditor } from '../../../src-main/serveEditor'
import { Editor } from './editor'

export const HOSTS = ['electron', 'chromium']

const build = resolve(process.env.MESHWRIGHT_BUILD ?? 'out')
const WINDOW = { width: 1400, height: 880 }

/**
 * With `welcome`, the first dialog is left open. In Electron, `file` is named on the command line, `profile` is a
 * user-data folder that outlives the window, and `keepSize` leaves the window as large as it opens.
 */
export async function launchEditor(
  host,
  { welcome = false, file = undefined, profile = undefined, keepSize = false } = {},
) {
  if (!existsSync(join(build, 'renderer'))) throw new Error(`There is no build in ${build}: run "npm run build".`)
  const editor = new Editor(await (host === 'electron' ? launchElectron(file, profile, keepSize) : launchChromium()))
  await editor.viewport.waitFor()
  if (!welcome && !file) await editor.page.getByRole('button', { name: 'Close', exact: true }).click()
  return editor
}

/** Native dialogs cannot be clicked, so each takes the next of the answers that the test has queued. */
function stubDialogs({ dialog }) {
  const queue = (globalThis.answers = [])
  dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [queue.shift()] })
  dialog.showSaveDialog = async () => ({ canceled: false, filePath: queue.shift() })
  dialog.showMessageBox = async (_, { buttons }) => ({ response: buttons.indexOf(queue.shift()) })
}

async function launchElectron(file, lastingProfile, keepSize) {
  const profile = lastingProfile ?? mkdtempSync(join(tmpdir(), 'meshwright-profile-'))
  const app = await _electron.launch({
    executablePath: createRequire(import.meta.url)('electron'),
    args: [join(build, 'main/index.cjs'), ...(file ? [file] : []), '--no-sandbox', `--user-data-dir=${profile}`],
    colorScheme: 'light',
  })
  const page = await app.firstWindow()
  await app.evaluate(stubDialogs)
  if (!keepSize)
    await app.evaluate(
      ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(size.width, size.height),
      WINDOW,
    )
  const queue = (answer) => app.evaluate((_, value) => globalThis.answers.push(value), answer)
  const answering = async (answer, trigger) => {
    await queue(answer)
    await trigger()
    while (await app.evaluate(() => globalThis.answers.length)) await page.waitForTimeout(20)
  }
  return {
    app,
    page,
    queue,
    openingFiles: ([path], trigger) => answering(path, trigger),
    savingTo: answering,
    answering,
    menu: (menu, label) =>
      app.evaluate(
        ({ Menu }, names) => {
          const find = (items, name) => items.find((item) => item.label === name)
          find(find(Menu.getApplicationMenu().items, names[0]).submenu.items, names[1]).click()
        },
        [menu, label],
      ),
    async close() {
      await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]?.destroy()).catch(() => {})
      await app.close()
      if (!lastingProfile) rmSync(profile, { recursive: true, force: true })
    },
  }
}

async function launchChromium() {
  const server = await serveEditor(join(build, 'renderer'))
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium',
    args: ['--enable-unsafe-swiftshader'],
  })
  const page = await browser.newPage({ viewport: WINDOW })
  await page.goto(`http://127.0.0.1:${server.address().port}/`)
  return {
    page,
    async openingFiles(paths, trigger) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), trigger()])
      await chooser.setFiles(paths)
    },
    async savingTo(path, trigger) {
      await trigger()
      await page.getByLabel('File name').fill(path.split('/').at(-1))
      const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')])
      await download.saveAs(path)
    },
    async answering(button, trigger) {
      await trigger()
      await page.getByRole('dialog').getByRole('button', { name: button, exact: true }).click()
    },
    async menu(menu, label) {
      await page.getByRole('menubar').getByRole('menuitem', { name: menu, exact: true }).click()
      await page.getByRole('menu').getByRole('menuitem', { name: label, exact: true }).click()
    },
    async close() {
      await browser.close()
      server.close()
    },
  }
}
