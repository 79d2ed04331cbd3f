// Drives the built editor in a real Electron window: `npm run build`, then run this under a display or `xvfb-run`.
// "Pointer to new mesh" runs from the time stamp of a pointer event until the pixels of the changed cells have been
// drawn and read back. It holds the wait for the next frame (up to 17 ms), and where there is no graphics card, the
// drawing in software. It does not hold the compositor's showing of that frame.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { serializeProject } from '../../src-worker/project/projectFile'
import { launchEditor } from '../e2e/support/launch'
import { HANDLE, manySquares, meshedPlate, scatteredPoints } from '../e2e/largeSketches'
import { compare } from './measure'

const MOVES = 30
/** An hour's worth, at an edit every 1.2 s. `HOURS=4` goes on for four. */
const EDITS_AN_HOUR = 3000
const EDITS_TO_FILL_HISTORY = 1000
const folder = mkdtempSync(join(tmpdir(), 'meshwright-bench-'))
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Runs in the page. During a drag, nothing but a change of the mesh makes it draw with WebGL. */
function instrument() {
  const probe = (window.probe = { tasks: [], pointerTime: 0, onDrawn: undefined })
  new PerformanceObserver((list) => probe.tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
    type: 'longtask',
  })
  addEventListener('pointermove', (event) => (probe.pointerTime = event.timeStamp), true)
  const { drawArrays } = WebGL2RenderingContext.prototype
  WebGL2RenderingContext.prototype.drawArrays = function (...values) {
    drawArrays.apply(this, values)
    const { onDrawn } = probe
    probe.onDrawn = undefined
    if (!onDrawn) return
    queueMicrotask(() => {
      this.readPixels(0, 0, 1, 1, this.RGBA, this.UNSIGNED_BYTE, new Uint8Array(4))
      onDrawn(performance.now() - probe.pointerTime)
    })
  }
}

/** Since the last time of asking. The browser reports no task under 50 ms. */
const takeLongestTask = (editor) => editor.page.evaluate(() => Math.max(50, ...window.probe.tasks.splice(0)))

async function longestTask(editor) {
  await editor.settled()
  await editor.page.locator('canvas[aria-busy=true]').waitFor({ state: 'detached' })
  return takeLongestTask(editor)
}

async function withEditor(sketch, work) {
  const path = join(folder, 'sketch.mwp')
  writeFileSync(path, Buffer.concat([...serializeProject(sketch)]))
  const editor = await launchEditor('electron')
  try {
    await editor.page.evaluate(instrument)
    await editor.open(path)
    return await work(editor)
  } finally {
    await editor.close()
  }
}

/** Zooms in on the handle until cells are some 15 pixels wide, and drags it across ten of them. */
async function timeDrag(editor, triangles) {
  const { page } = editor
  const opening = await longestTask(editor)
  await editor.hover(HANDLE)
  await page.mouse.wheel(0, -Math.log((15 * Math.sqrt(triangles / 2)) / (await editor.view()).scale) / 0.0018)
  await page.waitForTimeout(100)
  const zooming = await longestTask(editor)
  const [x, y] = await editor.pixelOf(HANDLE)
  await page.mouse.move(x, y)
  await page.mouse.down()
  const times = []
  await editor.holding('Control', async () => {
    for (let move = 1; move <= MOVES; move++) {
      await page.evaluate(() => void (window.probe.drawn = new Promise((done) => (window.probe.onDrawn = done))))
      await page.mouse.move(x + 5 * move, y + 2 * move)
      times.push(await page.evaluate(() => window.probe.drawn))
    }
  })
  const dragging = await takeLongestTask(editor)
  await editor.holding('Control', () => page.mouse.up())
  const settling = await longestTask(editor)
  return { median: median(times), worst: Math.max(...times), tasks: { opening, zooming, dragging, settling } }
}

async function benchmarkDrags(name, sketchOf) {
  const [small, large] = [
    await withEditor(sketchOf(1e4), (editor) => timeDrag(editor, 1e4)),
    await withEditor(sketchOf(1e6), (editor) => timeDrag(editor, 1e6)),
  ]
  console.log(` ${name}, 1,000,000 triangles`)
  compare('pointer to new mesh, median', large.median, '10,000 triangles', small.median, 3)
  compare('pointer to new mesh, worst', large.worst, '10,000 triangles', small.worst)
  for (const [stage, ms] of Object.entries(large.tasks)) {
    compare(`longest UI task, ${stage} (50 stands for less)`, ms, '10,000 triangles', small.tasks[stage])
  }
}

/** Each step lasts until its mesh has been drawn. Autosaves fall among them. */
async function timeEditing(editor) {
  const tasks = { opening: await longestTask(editor) }
  const waitUntil = (holds) => editor.page.waitForFunction(holds, undefined, { polling: 200 })
  const step = async (name, key, isDone = () => true) => {
    await editor.press(key)
    await waitUntil(isDone)
    tasks[name] = await longestTask(editor)
  }
  await editor.viewport.focus()
  await editor.page.evaluate(() => {
    const write = navigator.clipboard.writeText.bind(navigator.clipboard)
    navigator.clipboard.writeText = (text) => write(text).then(() => (window.probe.hasCopied = true))
  })
  await step('selecting all', 'Control+a')
  await step('copying', 'Control+c', () => window.probe.hasCopied)
  await step('moving', 'ArrowRight')
  await step('saving', 'Control+s', () => !document.title.startsWith('•'))
  await step('deleting', 'Delete')
  await step('undoing', 'Control+z', () => !document.title.startsWith('•'))
  await step('pasting', 'Control+v', () => document.title.startsWith('•'))
  return tasks
}

async function benchmarkEditing() {
  const [small, large] = [
    await withEditor(manySquares(1e3), timeEditing),
    await withEditor(manySquares(1e5), timeEditing),
  ]
  console.log(' All of a sketch of 100,000 segments')
  for (const [stage, ms] of Object.entries(large)) {
    compare(`longest UI task, ${stage} (50 stands for less)`, ms, '1,000 segments', small[stage])
  }
}

/** The bytes of the heap that hold compiled code and what belongs to it, by a snapshot. */
async function codeBytes(session) {
  let text = ''
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (text += chunk))
  await session.send('HeapProfiler.takeHeapSnapshot')
  const { snapshot, nodes } = JSON.parse(text)
  const { node_fields: fields, node_types: types } = snapshot.meta
  const [code, size] = [types[0].indexOf('code'), fields.indexOf('self_size')]
  let bytes = 0
  for (let node = 0; node < nodes.length; node += fields.length) if (nodes[node] === code) bytes += nodes[node + size]
  return bytes
}

/**
 * The JavaScript heap of the page, and the memory of its whole process with the workers, in MB. Code is shown apart too:
 * V8 compiles a function again once it has run often enough, which ends when all have been.
 */
async function memoryOf(editor) {
  await editor.settled()
  const session = await editor.page.context().newCDPSession(editor.page)
  await session.send('HeapProfiler.collectGarbage')
  const { usedSize } = await session.send('Runtime.getHeapUsage')
  const metrics = await editor.host.app.evaluate(({ app }) => app.getAppMetrics())
  const process = metrics.find(({ type }) => type === 'Tab').memory.workingSetSize / 1024
  const code = await codeBytes(session)
  await session.detach()
  return { heap: usedSize / 2 ** 20, code: code / 2 ** 20, process }
}

/** Runs in the page: nudges the selected point to and fro, each time as a step, and lets every tenth settle. */
async function nudge(count) {
  const viewport = document.querySelector('[role=application]')
  for (let edit = 0; edit < count; edit++) {
    const key = ['ArrowRight', 'ArrowUp', 'ArrowLeft', 'ArrowDown'][edit % 4]
    viewport.dispatchEvent(new KeyboardEvent('keydown', { key, code: key, bubbles: true }))
    do await new Promise((done) => setTimeout(done))
    while (edit % 10 === 9 && viewport.ariaBusy === 'true')
  }
}

async function benchmarkMemory(editor) {
  // Drawing in software would take most of the time in a large window.
  await editor.host.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setContentSize(860, 600))
  await editor.page.waitForFunction(() => innerWidth < 900)
  await editor.settled()
  await editor.click(HANDLE)
  await editor.page.evaluate(nudge, EDITS_TO_FILL_HISTORY)
  await editor.titled('• sketch')
  let before = await memoryOf(editor)
  for (let hour = 1; hour <= Number(process.env.HOURS ?? 1); hour++) {
    await editor.page.evaluate(nudge, EDITS_AN_HOUR)
    const after = await memoryOf(editor)
    console.log(` ${EDITS_AN_HOUR} edits more, with quality on`)
    compare('heap of the page', after.heap, 'before them', before.heap, 1.1, 'MB')
    compare('  of that, data', after.heap - after.code, 'before them', before.heap - before.code, 1.1, 'MB')
    compare('  of that, compiled code', after.code, 'before them', before.code, undefined, 'MB')
    compare('whole process, with its workers', after.process, 'before them', before.process, 1.25, 'MB')
    before = after
  }
}

const parts = {
  points: () => benchmarkDrags('Scattered points', scatteredPoints),
  plate: () => benchmarkDrags('A plate with quality on', meshedPlate),
  editing: benchmarkEditing,
  memory: () => withEditor(meshedPlate(6000), benchmarkMemory),
}
try {
  for (const name of process.env.PARTS?.split(',') ?? Object.keys(parts)) await parts[name]()
} finally {
  rmSync(folder, { recursive: true })
}
