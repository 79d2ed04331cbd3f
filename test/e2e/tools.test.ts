import { beforeEach, expect, test } from 'vitest'
import { eventually } from './support/eventually'
import { shareEditor } from './support/shared'

let editor
shareEditor('electron', (launched) => (editor = launched))
beforeEach(() => editor.startAfresh())

const drawPlate = () => editor.draw('Rectangle', [10, 10], [90, 50])
const problemList = () => editor.page.getByRole('group', { name: 'Problems' })

test('coordinates are typed, absolute and relative, and a bad one changes nothing', async () => {
  await editor.press('g')
  await editor.enter('0.5, 0.25', '@60 0', '@0; 30,5', '')
  expect(await editor.area()).toBe((60 * 30.5) / 2)
  await editor.press('Escape')
  await editor.click([0.5, 0.25])
  await editor.type('Position x', 'east')
  expect(await editor.field('Position x').inputValue()).toBe('0.5')
  await editor.type('Position x', '30.5')
  expect(await editor.area()).toBe((30 * 30.5) / 2)
})

test('Esc takes a drag back, and a whole drag is one step to undo and redo', async () => {
  await drawPlate()
  await editor.drag([90, 50], [90, 60], () => editor.press('Escape'))
  expect(await editor.area()).toBe(3200)
  await editor.drag([50, 50], [54, 60], () => editor.page.keyboard.down('Shift'))
  await editor.page.keyboard.up('Shift')
  expect(await editor.area()).toBe(4000)
  await editor.press('Control+z')
  expect(await editor.area()).toBe(3200)
  await editor.press('Control+y')
  expect(await editor.area()).toBe(4000)
})

test('the wheel zooms about the pointer, Space pans and F fits', async () => {
  await drawPlate()
  await editor.press('f')
  const fitted = await editor.view()
  const pixel = (await editor.pixelOf([20, 20])).map(Math.round)
  await editor.page.mouse.move(...pixel)
  await editor.page.mouse.wheel(0, -400)
  await eventually(async () => (await editor.view()).scale).toBeGreaterThan(1.5 * fitted.scale)
  expect(Math.hypot(...(await editor.pixelOf([20, 20])).map((value, axis) => value - pixel[axis]))).toBeLessThan(2)
  const zoomed = await editor.view()
  await editor.holding('Space', () => editor.drag([30, 20], [25, 20]))
  expect((await editor.view()).centre[0]).toBeCloseTo(zoomed.centre[0] + 5, 0)
  await editor.press('f')
  expect(await editor.view()).toEqual(fitted)
})

test('circles and arcs are true curves, and a region turns into a hole and back', async () => {
  await editor.draw('Polyline', [70, 10], [10, 10], [10, 50], [70, 50])
  await editor.draw('Arc', [70, 10], [70, 50], [90, 30])
  await editor.tool('Circle')
  await editor.enter('40, 30', '10')
  const whole = 60 * 40 + 200 * Math.PI
  expect((await editor.area()) / (whole - 100 * Math.PI)).toBeCloseTo(1, 3)
  await editor.tool('Make Hole')
  await editor.click([40, 30])
  await eventually(async () => (await editor.area()) / whole).toBeCloseTo(1, 3)
  await editor.click([20, 20])
  await eventually(async () => (await editor.area()) / (100 * Math.PI)).toBeCloseTo(1, 2)
})

test('a segment goes alone or with its ends, and an outline stays closed when it loses a corner', async () => {
  await drawPlate()
  await editor.draw('Polyline', [30, 30], [60, 30])
  await editor.tool('Delete')
  await editor.click([45, 30])
  expect(await editor.text('Mesh size')).toBe('6 vertices · 6 triangles')
  await editor.press('Control+z')
  await editor.holding('Shift', () => editor.click([45, 30]))
  expect(await editor.text('Mesh size')).toBe('4 vertices · 2 triangles')
  await editor.tool('Select')
  await editor.drag([80, 40], [96, 56])
  await editor.press('Delete')
  expect(await editor.area()).toBe(1600)
})

test('an open outline is listed and zoomed to, and closes when one end is dropped on the other', async () => {
  await editor.draw('Polyline', [10, 10], [90, 10], [90, 50], [10, 50], [10, 14])
  expect(await editor.text('Mesh size')).toBe('No mesh')
  await problemList()
    .getByRole('button', { name: /enclose nothing/ })
    .click()
  expect((await editor.view()).centre).toEqual([10, 12])
  await editor.drag([10, 14], [10, 10])
  expect(await editor.area()).toBe(3200)
  expect(await problemList().count()).toBe(0)
})

test('an edge is flipped, forbidden and allowed again, and an impossible flip says why', async () => {
  await editor.draw('Point', [10, 30], [50, 20], [90, 30], [50, 40])
  const delaunay = await editor.text('Angles')
  await editor.draw('Flip Edge', [50, 26])
  await eventually(() => editor.text('Angles')).toBe('14° to 152°')
  await editor.press('Control+z')
  await editor.draw('Forbid Edge', [50, 26])
  await eventually(() => editor.text('Angles')).toBe('14° to 152°')
  await editor.draw('Forbid Edge', [50, 26])
  await eventually(() => editor.text('Angles')).toBe(delaunay)
  await editor.draw('Flip Edge', [30, 25.5])
  await editor.page.getByRole('alert').waitFor()
  expect(await editor.text('Angles')).toBe(delaunay)
})

test('each method and the last edit replay step by step', async () => {
  await editor.draw('Polygon', [10, 10], [50, 24], [90, 10], [80, 50], [50, 30], [20, 50])
  const area = await editor.area()
  const replays = async (button) => {
    await editor.button(button).click()
    await editor.button('Step Back').click()
    await editor.field('Replay position').press('End')
    expect(await editor.field('Step').innerText()).toMatch(/^([1-9]\d*) \/ \1$/)
    await editor.press('Escape')
  }
  for (const method of ['edge-swap', 'retriangulate', 'three-coins', 'find-cdt', 'incremental']) {
    await editor.field('Triangulate by').selectOption(method)
    expect(await editor.area()).toBe(area)
    await replays('Replay')
  }
  await editor.draw('Point', [24, 30])
  await replays('Replay last edit')
})

test('the Voronoi diagram and the circumcircle are drawn where they belong, and numbers by their vertices', async () => {
  await editor.draw('Point', [20, 20], [80, 20], [20, 50])
  const isViolet = async (place) => (await editor.coloursAround(place, 2)).some(([red, green]) => red - green > 25)
  await editor.hover([30, 25])
  const [onBisector, onCircle] = [
    [50, 11],
    [50 + Math.hypot(30, 15), 35],
  ]
  expect([await isViolet(onBisector), await isViolet(onCircle)]).toEqual([false, false])
  await editor.press('Shift+C')
  expect([await isViolet(onBisector), await isViolet(onCircle)]).toEqual([false, true])
  await editor.press('Shift+V')
  await eventually(() => isViolet(onBisector)).toBe(true)

  const [x, y] = await editor.pixelOf([20, 50])
  const besideVertex = () => editor.page.screenshot({ clip: { x: x + 4, y: y - 16, width: 16, height: 12 } })
  const before = await besideVertex()
  await editor.press('Shift+N')
  await editor.settled()
  expect((await besideVertex()).equals(before)).toBe(false)
  for (const key of ['Shift+C', 'Shift+V', 'Shift+N']) await editor.press(key)
})

test('a millimetre at map coordinates is drawn where it is', async () => {
  await editor.press('r')
  await editor.enter('500000.001, 6000000.001', '@0.002, 0.001')
  await editor.press('Escape')
  await editor.press('f')
  const isMesh = (x, y) => editor.colourAt([x, y]).then(([red, , blue]) => blue - red > 20)
  expect(await isMesh(500000.00103, 6000000.0015)).toBe(true)
  expect(await isMesh(500000.002, 6000000.00197)).toBe(true)
  expect(await isMesh(500000.00097, 6000000.0015)).toBe(false)
  expect(await isMesh(500000.002, 6000000.00203)).toBe(false)
})
