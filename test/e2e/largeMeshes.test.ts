import { writeFileSync } from 'node:fs'
import { decode } from 'fast-png'
import { expect, test } from 'vitest'
import { serializeProject } from '../../src-worker/project/projectFile'
import { HANDLE, meshedPlate, scatteredPoints } from './largeSketches'
import { eventually } from './support/eventually'
import { meshOnCommandLine, scratchFolder } from './support/files'
import { shareEditor } from './support/shared'

const inScratch = scratchFolder()
const TRIANGLES = 20_000
let editor
shareEditor('electron', (shared) => (editor = shared))

async function openCloseUp(name, sketch) {
  writeFileSync(inScratch(name), Buffer.concat([...serializeProject(sketch)]))
  await editor.open(inScratch(name))
  await editor.hover(HANDLE)
  await editor.page.mouse.wheel(0, -1000)
  await eventually(async () => (await editor.view()).scale).toBeGreaterThan(2000)
  await editor.settled()
}

/** From now on, the most triangles that one call has drawn. */
async function watchDrawing() {
  await editor.page.evaluate(() => {
    const { prototype } = WebGL2RenderingContext
    window.draw ??= prototype.drawArrays
    window.mostDrawn = 0
    prototype.drawArrays = function (mode, first, count) {
      window.mostDrawn = Math.max(window.mostDrawn, count / 3)
      window.draw.call(this, mode, first, count)
    }
  })
  return () => editor.page.evaluate(() => window.mostDrawn)
}

async function meshPixels() {
  const url = await editor.viewport
    .locator('canvas')
    .nth(1)
    .evaluate((canvas) => canvas.toDataURL())
  return decode(Buffer.from(url.split(',')[1], 'base64')).data
}

const countUnlike = (a, b) => a.reduce((count, value, i) => count + (Math.abs(value - b[i]) > 8), 0)

test('a drag draws only what changes, and leaves the picture that meshing anew gives', async () => {
  await openCloseUp('points.mwp', scatteredPoints(TRIANGLES))
  const before = await meshPixels()
  const mostDrawn = await watchDrawing()
  let patched
  await editor.holding('Control', () =>
    editor.drag(HANDLE, [0.54, 0.52], async () => {
      await eventually(mostDrawn).toBeGreaterThan(0)
      await editor.page.waitForTimeout(700)
      expect(await mostDrawn()).toBeLessThan(200)
      patched = await meshPixels()
    }),
  )
  await editor.settled()
  expect(await mostDrawn()).toBeGreaterThan(TRIANGLES * 0.99)
  expect(countUnlike(before, patched)).toBeGreaterThan(300)
  expect(countUnlike(await meshPixels(), patched)).toBe(0)
  await editor.saveAs(inScratch('points.mwp'))
})

test('with quality on, a drag refines near the change and settles to the mesh of the command line', async () => {
  await openCloseUp('plate.mwp', meshedPlate(TRIANGLES))
  const mostDrawn = await watchDrawing()
  await editor.drag(HANDLE, [0.54, 0.52], async () => {
    await eventually(mostDrawn).toBeGreaterThan(0)
    expect(await mostDrawn()).toBeLessThan(1000)
    expect(await editor.page.getByText('not yet refined').count()).toBe(0)
  })
  await editor.saveAs(inScratch('dragged.mwp'))
  const { vertices, cells } = meshOnCommandLine(inScratch('dragged.mwp'))
  const counts = (await editor.text('Mesh size')).match(/[\d,]+/g).map((count) => Number(count.replaceAll(',', '')))
  expect(counts).toEqual([vertices, cells])
})

test('a drag that begins before the mesh is ready is followed by patches once it is', async () => {
  await openCloseUp('early.mwp', meshedPlate(TRIANGLES))
  const mostDrawn = await watchDrawing()
  await editor.type('Edge length', 0.003)
  await editor.page.getByText('not yet refined').waitFor()
  await editor.drag(HANDLE, [0.52, 0.51], async () => {
    await editor.page.getByText('not yet refined').waitFor({ state: 'hidden' })
    await eventually(mostDrawn).toBeGreaterThan(TRIANGLES)
    await editor.page.locator('canvas[aria-busy=true]').waitFor({ state: 'detached' })
    await watchDrawing()
    await editor.hover([0.53, 0.52])
    await eventually(mostDrawn).toBeGreaterThan(0)
    expect(await mostDrawn()).toBeLessThan(2000)
  })
  await editor.saveAs(inScratch('early.mwp'))
})

/** The page's `Worker` objects that a collection of garbage leaves. */
async function countWorkers() {
  const session = await editor.page.context().newCDPSession(editor.page)
  const { result } = await session.send('Runtime.evaluate', { expression: 'Worker.prototype' })
  const { objects } = await session.send('Runtime.queryObjects', { prototypeObjectId: result.objectId })
  await session.detach()
  return Number(/\d+/.exec(objects.description)[0])
}

test('the workers of jobs that were cancelled do not stay in memory', async () => {
  await openCloseUp('cancelled.mwp', meshedPlate(TRIANGLES))
  for (let job = 0; job < 8; job++) {
    await editor.type('Edge length', `0.0010${job}`)
    await editor.button('Cancel').click()
  }
  await editor.saveAs(inScratch('cancelled.mwp'))
  // The lane and the status bar hold on to the last few, however many there were.
  await eventually(async () => (await countWorkers()) - editor.page.workers().length).toBeLessThanOrEqual(4)
})

test('a change of unit leaves the mesh alone', async () => {
  await openCloseUp('unit.mwp', meshedPlate(TRIANGLES))
  const mostDrawn = await watchDrawing()
  await editor.field('Units').selectOption('cm')
  expect(await editor.text('Area')).toBe('1 cm²')
  expect(await mostDrawn()).toBe(0)
  await editor.saveAs(inScratch('unit.mwp'))
})

test('a mesh that is drawn over several frames is drawn whole', async () => {
  writeFileSync(inScratch('fine.mwp'), Buffer.concat([...serializeProject(meshedPlate(150_000))]))
  await editor.open(inScratch('fine.mwp'))
  await editor.page.locator('canvas[aria-busy=true]').waitFor({ state: 'detached' })
  const covered = (await meshPixels()).reduce((count, value, i) => count + (i % 4 === 3 && value > 0), 0)
  expect(covered / (await editor.view()).scale ** 2).toBeCloseTo(1, 2)
})
