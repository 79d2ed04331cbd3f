import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { eventually } from './support/eventually'
import { meshOnCommandLine, scratchFolder } from './support/files'
import { launchEditor } from './support/launch'

const inScratch = scratchFolder()
const NODE = '3 2 0 0\n1 0 0\n2 40 0\n3 0 30\n'

async function launchWith(file, title) {
  const editor = await launchEditor('electron', { file })
  onTestFinished(() => editor.close())
  await editor.titled(title)
  return editor
}

test('unsaved changes are asked about, and survive a save that fails', async () => {
  const editor = await launchWith(inScratch('points.node', NODE), 'points')
  const { app, answering } = editor.host
  const closeWindow = () => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close())
  mkdirSync(inScratch('folder'))
  await editor.saveAs(inScratch('folder/corner.mwp'))
  await editor.draw('Point', [40, 30])
  await answering('Cancel', () => editor.menu('File', 'New'))
  await answering('Cancel', closeWindow)

  rmSync(inScratch('folder'), { recursive: true })
  await answering('Save', closeWindow)
  expect(await editor.page.getByRole('alert').innerText()).toContain('its folder does not exist')
  expect(await editor.page.title()).toBe('• corner – Meshwright')

  mkdirSync(inScratch('folder'))
  await editor.host.queue('Save')
  await Promise.all([editor.page.waitForEvent('close'), closeWindow()])
  expect(meshOnCommandLine(inScratch('folder/corner.mwp')).measure).toBe(1200)
})

test('an export asks before it replaces a file that the user did not name', async () => {
  const editor = await launchWith(inScratch('input.node', NODE), 'input')
  await editor.host.queue(inScratch('input.ele'))
  await editor.host.answering('Cancel', () => editor.chooseExport(/\.ele/))
  await editor.settled()
  expect([readFileSync(inScratch('input.node'), 'utf8'), existsSync(inScratch('input.ele'))]).toEqual([NODE, false])
  await editor.host.queue(inScratch('input.ele'))
  await editor.host.answering('Replace', () => editor.chooseExport(/\.ele/))
  await editor.page.getByText(/^Exported .*input\.node/).waitFor()
})

test('the Paste key adds points from the clipboard, and panning with the middle button does not', async () => {
  const editor = await launchWith(inScratch('pasted.node', NODE), 'pasted')
  await editor.host.app.evaluate(({ clipboard }) => {
    clipboard.writeText('90\t90\n', 'selection')
    clipboard.writeText('40\t30\n')
  })
  await editor.page.mouse.click(...(await editor.pixelOf([10, 10])), { button: 'middle' })
  await editor.page.waitForTimeout(1000)
  await editor.press('Control+v')
  await editor.page.getByText('Added 1 point.').waitFor()
  await eventually(() => editor.area()).toBe(1200)
})

test('the page has no Node, stays where it is, and reaches only what the user chose', async () => {
  inScratch('plate.node', NODE)
  for (const name of ['notes.txt', 'plate.txt', 'photo.png']) inScratch(name, 'private')
  const POLY = '0 2 0 0\n3 0\n1 1 2\n2 2 3\n3 3 1\n0\n'
  const editor = await launchWith(inScratch('plate.poly', POLY), 'plate')
  expect(await editor.area()).toBe(600)

  await editor.host.queue(inScratch('chosen.msh'))

  const seen = await editor.page.evaluate(async (path) => {
    const { desktop } = window
    const { token } = (await desktop.openStartupFile()).value
    const target = await desktop.chooseTarget('Export', 'chosen.msh', { name: 'Gmsh', extensions: ['msh'] })
    const writes = async (to, extension) => (await desktop.writeFiles(to, [{ extension, chunks: [] }])).ok
    const script = document.head.appendChild(document.createElement('script'))
    script.textContent = 'window.inlineScriptRan = true'
    const names = ['plate.node', 'notes.txt', 'plate.txt', 'photo.png', '../plate.node']
    return {
      node: [typeof require, typeof process],
      inlineScriptRan: window.inlineScriptRan === true,
      companions: await Promise.all(names.map(async (name) => (await desktop.readCompanion(token, name)) !== null)),
      readByPath: [await desktop.reopenFile(path), await desktop.readCompanion(path, 'notes.txt')],
      readAsAutosave: (await desktop.openAutosave('..')).ok,
      readTarget: await desktop.reopenFile(target.token),
      wrote: [await writes(target.token), await writes(target.token, 'txt'), await writes(token), await writes(path)],
      malformed: await desktop.writeFiles(token, 'text').catch(() => 'refused'),
      notifications: await Notification.requestPermission(),
      window: window.open('index.html'),
    }
  }, inScratch('notes.txt'))
  expect(seen).toEqual({
    node: ['undefined', 'undefined'],
    inlineScriptRan: false,
    companions: [true, false, false, false, false],
    readByPath: [null, null],
    readAsAutosave: false,
    readTarget: null,
    wrote: [true, false, false, false],
    malformed: 'refused',
    notifications: 'denied',
    window: null,
  })
  expect([readFileSync(inScratch('notes.txt'), 'utf8'), existsSync(inScratch('chosen.txt'))]).toEqual([
    'private',
    false,
  ])
  expect(readFileSync(inScratch('plate.poly'), 'utf8')).toBe(POLY)

  const prevented = editor.host.app.evaluate(
    ({ webContents }) =>
      new Promise((done) =>
        webContents.getAllWebContents()[0].once('will-navigate', (event) => done(event.defaultPrevented)),
      ),
  )
  await editor.settled()
  await editor.page.evaluate(() => void (location.href = 'elsewhere.html'))
  expect(await prevented).toBe(true)
})

test.each([
  ['no display', { DISPLAY: '', WAYLAND_DISPLAY: '' }, /no display/],
  ['no binary', { ELECTRON_OVERRIDE_DIST_PATH: inScratch('missing') }, /binary/],
])('with %s, `meshwright edit` says so and serves the editor on loopback', async (_, changes, reason) => {
  const child = spawn(process.execPath, ['dist/cli.js', 'edit'], { env: { ...process.env, ...changes } })
  onTestFinished(() => void child.kill())
  let said = ''
  child.stderr.on('data', (text) => (said += text))
  const address = String((await once(child.stdout, 'data'))[0]).trim()
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
  expect(await (await fetch(address)).text()).toContain('<title>Meshwright</title>')
  expect(said).toMatch(reason)
})
