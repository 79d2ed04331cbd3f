// Work is never lost. Processes are really killed here, and writes really fail.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { serializeProject } from '../../src-worker/project/projectFile'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import { eventually } from './support/eventually'
import { meshOnCommandLine, scratchFolder } from './support/files'
import { launchEditor } from './support/launch'

const inScratch = scratchFolder()

/** A right triangle of the given area, which a point at (40, 30) makes a rectangle when that is 600. */
const triangle = (area = 600) =>
  Buffer.concat([...serializeProject(makeSketch({ points: [0, 0, 40, 0, 0, area / 20] }))])

async function launch(name, options = {}) {
  const editor = await launchEditor('electron', { profile: inScratch(`${name}-profile`), welcome: true, ...options })
  onTestFinished(() => editor.close().catch(() => {}))
  return editor
}

async function launchOnTriangle(name) {
  const editor = await launch(name, { file: inScratch(`${name}.mwp`, triangle()) })
  await editor.titled(name)
  await editor.settled()
  return editor
}

function autosavesOf(name) {
  const folder = inScratch(`${name}-profile/autosaves`)
  const ids = existsSync(folder) ? readdirSync(folder) : []
  return ids.filter((id) => existsSync(join(folder, id, 'about.json')))
}

async function addCorner(editor, name) {
  await editor.draw('Point', [40, 30])
  await eventually(() => autosavesOf(name).length).toBe(1)
}

async function kill(editor) {
  const child = editor.host.app.process()
  const ended = once(child, 'exit')
  process.kill(await editor.host.app.evaluate(() => process.pid), 'SIGKILL')
  await ended
}

const alertOf = (editor, text) => editor.page.getByRole('alert').filter({ hasText: text }).waitFor()

test('a killed editor leaves its work to the next, which saves it where it belongs', async () => {
  const first = await launchOnTriangle('killed')
  await addCorner(first, 'killed')

  const bystander = await launch('killed')
  await bystander.page.getByRole('dialog', { name: /^Welcome/ }).waitFor()
  await bystander.close()
  const [left] = autosavesOf('killed')
  await kill(first)
  expect(readFileSync(inScratch('killed.mwp'))).toEqual(triangle())

  const second = await launch('killed')
  await second.button('Recover').click()
  await second.titled('• killed')
  expect(await second.area()).toBe(1200)
  await eventually(() => autosavesOf('killed').map((id) => id === left)).toEqual([false])
  await second.press('Control+s')
  await second.titled('killed')
  expect(meshOnCommandLine(inScratch('killed.mwp')).measure).toBe(1200)
  await eventually(() => autosavesOf('killed')).toEqual([])
})

test('a page that is killed, as it is when memory runs out, starts again with its work', async () => {
  const editor = await launchOnTriangle('page')
  const { app } = editor.host
  await addCorner(editor, 'page')
  const [left] = autosavesOf('page')
  const reloaded = app.evaluate(
    ({ webContents }) =>
      new Promise((done) => {
        const [contents] = webContents.getAllWebContents()
        contents.once('did-finish-load', () => done(true))
        process.kill(contents.getOSProcessId(), 'SIGKILL')
      }),
  )
  await reloaded
  // Playwright has no more use of a page that has crashed.
  const inPage = (code) =>
    app.evaluate(({ webContents }, js) => webContents.getAllWebContents()[0].executeJavaScript(js), code)
  await eventually(() => inPage(`document.querySelector('dialog')?.ariaLabel`)).toBe('Recover page?')
  await inPage(`document.querySelector('dialog .primary').click()`)
  await eventually(() => inPage(`document.querySelector('[aria-label=Area]')?.innerText`)).toBe('1200')
  expect(await inPage('document.title')).toBe('• page – Meshwright')
  await eventually(() => autosavesOf('page')).not.toContain(left)

  await editor.host.queue("Don't Save")
  await Promise.all([
    once(app.process(), 'exit'),
    app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close()),
  ])
  expect(autosavesOf('page')).toEqual([])
})

test('work that may have taken all the memory is not meshed again until the user says so', async () => {
  const first = await launchOnTriangle('greedy')
  await first.type('Edge length', 0.01)
  await eventually(() => autosavesOf('greedy').length).toBe(1)
  await kill(first)

  const second = await launch('greedy')
  await second.button('Recover').click()
  await second.titled('• greedy')
  expect(await second.field('Edge length').inputValue()).toBe('0.01')
  await second.type('Edge length', 5)
  await second.page.waitForTimeout(500)
  expect(await second.text('Mesh size')).toBe('No mesh')
  await second.button('Mesh Now').click()
  await eventually(() => second.area()).toBe(600)
  expect(await second.button('Mesh Now').count()).toBe(0)
})

test('workers that die or find no memory are replaced, and the sketch is as it was', async () => {
  const editor = await launchOnTriangle('workers')
  const inWorkers = (code) => Promise.all(editor.page.workers().map((worker) => worker.evaluate(code).catch(() => {})))
  await addCorner(editor, 'workers')
  await inWorkers(() => close())
  await editor.press('Control+z')
  await eventually(() => editor.area()).toBe(600)
  await editor.press('Control+y')
  await eventually(() => editor.area()).toBe(1200)

  await editor.type('Minimum angle', 20)
  await editor.settled()
  await inWorkers(() => void (globalThis.postMessage = () => close()))
  await editor.type('Minimum angle', 25)
  await alertOf(editor, 'Meshing did not finish: the worker stopped unexpectedly')
  await editor.button('Refine now').click()
  await editor.page.getByText('not yet refined').waitFor({ state: 'hidden' })

  await inWorkers(
    () =>
      void (globalThis.Int32Array = function () {
        return new ArrayBuffer(2 ** 50)
      }),
  )
  await editor.type('Minimum angle', 30)
  await alertOf(editor, 'Meshing did not finish: the worker ran out of memory')
  await editor.type('Minimum angle', 28)
  await editor.page.getByText('not yet refined').waitFor({ state: 'hidden' })
  await editor.saveAs(inScratch('survivor.mwp'))
  expect(await editor.area()).toBe(1200)
  expect(meshOnCommandLine(inScratch('survivor.mwp')).measure).toBeCloseTo(1200, 9)
  expect(editor.errors).toEqual([])
})

test('a write that fails halfway says why, and leaves the old file and nothing else', async () => {
  const editor = await launchOnTriangle('full')
  const pid = await editor.host.app.evaluate(() => process.on('SIGXFSZ', () => {}).pid)
  const limitFiles = (bytes) => execFileSync('prlimit', [`--pid=${pid}`, `--fsize=${bytes}:`])
  // The limit also keeps new workers from starting, so those that save are started first.
  await addCorner(editor, 'full')
  await editor.saveAs(inScratch('full.mwp'))
  const saved = readFileSync(inScratch('full.mwp'))
  limitFiles(100)
  await editor.press('Control+z')
  await alertOf(editor, /^Autosave is not working.*file too large/)
  await editor.press('Control+s')
  await alertOf(editor, `Cannot write ${inScratch('full.mwp')}: file too large`)
  expect(readFileSync(inScratch('full.mwp'))).toEqual(saved)
  expect(readdirSync(dirname(inScratch('full.mwp'))).filter((name) => name.startsWith('.'))).toEqual([])
  expect(await editor.page.title()).toBe('• full – Meshwright')

  limitFiles('unlimited')
  await editor.press('Control+s')
  await editor.titled('full')
  expect(meshOnCommandLine(inScratch('full.mwp')).measure).toBe(600)
})

test('what another program does to the file is noticed, and never written over unasked', async () => {
  const editor = await launchOnTriangle('shared')
  const path = inScratch('shared.mwp')
  utimesSync(path, 1, 1)
  await editor.draw('Point', [40, 30])
  await editor.press('Control+s')
  await editor.titled('shared')

  writeFileSync(path, triangle(300))
  await editor.button('Reload').click()
  await eventually(() => editor.area()).toBe(300)
  await editor.titled('shared')

  writeFileSync(path, triangle(100))
  await editor.button('Keep Mine').click()
  await editor.host.answering('Cancel', () => editor.press('Control+s'))
  expect(readFileSync(path)).toEqual(triangle(100))
  await editor.host.answering('Replace', () => editor.press('Control+s'))
  await editor.titled('shared')
  expect(readFileSync(path)).toEqual(triangle(300))

  rmSync(path)
  await editor.page.getByText('shared.mwp has been moved or deleted.').waitFor()
  await editor.titled('• shared')
})

test('the window, recent files and the export are remembered, and the desktop can hand over a file', async () => {
  const first = await launchOnTriangle('kept')
  const bounds = { x: 40, y: 30, width: 1100, height: 760 }
  const handed = inScratch('handed.mwp', triangle(200))
  await first.host.app.evaluate(({ app }, path) => app.emit('open-file', { preventDefault() {} }, path), handed)
  await first.titled('handed')
  await first.export(/\.vtu/, inScratch('kept-profile/mesh.vtu'))
  await first.host.app.evaluate(({ BrowserWindow }, to) => BrowserWindow.getAllWindows()[0].setBounds(to), bounds)
  await eventually(() => readFileSync(inScratch('kept-profile/desktop.json'), 'utf8')).toContain('1100')
  await first.close()

  const second = await launch('kept', { keepSize: true })
  const { app } = second.host
  expect(await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds())).toEqual(bounds)
  await second.page.getByRole('button', { name: /^handed\.mwp/ }).click()
  await second.titled('handed')
  await second.menu('File', 'kept.mwp')
  await second.titled('kept')
  await app.evaluate(({ dialog }) => {
    dialog.showSaveDialog = async (_, { defaultPath }) => ({
      canceled: true,
      filePath: (globalThis.offered = defaultPath),
    })
  })
  await second.menu('File', 'Export…')
  await second.button('Export…').click()
  await eventually(() => app.evaluate(() => globalThis.offered)).toBe(inScratch('kept-profile/kept.vtu'))
})

test('in a browser, work outlives its tab', async () => {
  const editor = await launchEditor('chromium')
  onTestFinished(() => editor.close())
  await editor.open(inScratch('tab.mwp', triangle()))
  await editor.draw('Point', [40, 30])
  const kept = async () => {
    for await (const file of (await navigator.storage.getDirectory()).values()) {
      if (!file.name.includes('.') && (await file.getFile()).size > 0) return true
    }
  }
  await eventually(() => editor.page.evaluate(kept)).toBe(true)
  editor.page.on('dialog', (question) => question.accept())
  await editor.page.reload()
  await editor.button('Recover').click()
  await editor.titled('• tab')
  expect(await editor.area()).toBe(1200)
})
