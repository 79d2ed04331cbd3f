import { beforeEach, expect, test } from 'vitest'
import { eventually } from './support/eventually'
import { scratchFolder } from './support/files'
import { shareEditor } from './support/shared'

const inScratch = scratchFolder()
let editor
shareEditor('chromium', (launched) => (editor = launched))
beforeEach(() => editor.startAfresh())

const NODE = '4 2 0 0\n1 0 0\n2 4 0\n3 4 3\n4 0 3\n'
const POLY = '0 2 0 0\n4 0\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n0\n'

const dxfLine = (layer, [x1, y1], [x2, y2]) => [0, 'LINE', 8, layer, 10, x1, 20, y1, 11, x2, 21, y2]
const dxfChain = (layer, ...corners) => corners.slice(1).flatMap((corner, i) => dxfLine(layer, corners[i], corner))
const dxf = (...entities) => [0, 'SECTION', 2, 'ENTITIES', ...entities.flat(), 0, 'ENDSEC', 0, 'EOF', ''].join('\n')

const drop = (files) =>
  editor.page.evaluate((texts) => {
    const dataTransfer = new DataTransfer()
    for (const [name, text] of Object.entries(texts)) dataTransfer.items.add(new File([text], name))
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
  }, files)

test('dropped files open together, and a missing companion is asked for', async () => {
  await drop({ 'both.node': NODE, 'both.poly': POLY })
  await editor.titled('both')
  expect(await editor.area()).toBe(12)
  await drop({ 'alone.poly': POLY })
  await editor.host.openingFiles([inScratch('alone.node', NODE.replaceAll(' 3\n', ' 5\n'))], () =>
    editor.button('Find It…').click(),
  )
  await editor.titled('alone')
  expect(await editor.area()).toBe(20)
})

test("a drawing's layers switch off, and its open gaps are listed", async () => {
  const outline = dxfChain('outline', [0, 0], [40, 0], [40, 30], [0, 30], [0, 0])
  const cutOut = dxfChain('cut-out', [5, 5], [15, 5], [15, 15], [5, 15], [5, 5])
  const open = dxfChain('outline', [25, 5], [35, 5], [35, 15], [25, 6])
  await editor.choose('Import…', inScratch('part.dxf', dxf(outline, cutOut, open)))
  await editor.titled('part')
  expect(await editor.area()).toBe(1100)
  await editor.button('Switch cut-out off').click()
  expect(await editor.area()).toBe(1200)
  await editor.page
    .getByRole('group', { name: 'Problems' })
    .getByRole('button', { name: /2 ends meet nothing/ })
    .first()
    .click()
  expect((await editor.view()).centre).toEqual([25, 5.5])
})

test('a gap in a drawing is closed by a click, and its warning goes and comes back with undo', async () => {
  const outline = dxfChain('outline', [0, 0], [40, 0], [40, 30], [0, 30], [0, 0.25])
  await editor.open(inScratch('gap.dxf', dxf(outline)))
  const warning = editor.page.getByText('2 ends meet nothing')
  await editor.button('Close gaps up to 0.3').click()
  await warning.waitFor({ state: 'hidden' })
  expect(await editor.area()).toBe(1200)
  await editor.press('Control+z')
  await warning.waitFor()
})

test('an import adds to the sketch as one step, and a malformed file leaves it alone', async () => {
  await editor.draw('Rectangle', [10, 10], [90, 50])
  await editor.choose('Import…', inScratch('hole.dxf', dxf(dxfChain('0', [20, 20], [30, 20], [30, 30], [20, 20]))))
  await eventually(() => editor.area()).toBe(3150)
  await editor.choose('Open…', inScratch('short.node', '4 2 0 0\n1 0 0\n2 x 0\n'))
  expect(await editor.page.getByRole('alert').innerText()).toMatch(/short\.node.*line \d/)
  expect(await editor.area()).toBe(3150)
  await editor.press('Control+z')
  expect(await editor.area()).toBe(3200)
})

test('cells pasted from a spreadsheet become points', async () => {
  await editor.page.context().grantPermissions(['clipboard-write'])
  await editor.page.evaluate(() => navigator.clipboard.writeText('y\tx\r\n0\t0\r\n0\t2,5\r\n4\t0\r\n'))
  await editor.press('Control+v')
  await editor.page.getByText('Added 3 points.').waitFor()
  expect(await editor.area()).toBe(5)
})

test('a table that can be read in several ways is previewed and asked about', async () => {
  await editor.choose('Import…', inScratch('survey.csv', 'a;b;c;d;e\n7;0;5;0;1\n3;6;9;0;2\n4;0;2;8;9\n'))
  await editor.page.getByRole('columnheader', { name: /\bd$/ }).waitFor()
  await editor.field('Column of x').selectOption({ label: 'b' })
  await editor.field('Column of y').selectOption({ label: 'd' })
  await editor.field('Column of z').selectOption({ label: 'None' })
  await editor.button('Read Table').click()
  await editor.titled('survey')
  expect(await editor.area()).toBe(24)
})

test('a third coordinate is asked about on import, and can be a value over the plane', async () => {
  await editor.choose('Import…', inScratch('heights.csv', 'x,y,z\n0,0,7\n4,0,8\n0,3,9\n1,1,2\n'))
  await editor.field('z is').selectOption({ label: "The point's value" })
  await editor.button('Read Table').click()
  await editor.titled('heights')
  expect(await editor.area()).toBe(6)
  await editor.click([4, 0])
  expect(await editor.field('Value').inputValue()).toBe('8')
})

test('every example opens without a problem', async () => {
  await editor.menu('File', 'Examples…')
  const titles = await editor.page.locator('.example').allInnerTexts()
  expect(titles.length).toBeGreaterThan(3)
  for (const title of titles.map((text) => text.trim())) {
    await editor.button(title).click()
    await editor.titled(title)
    expect(await editor.text('Mesh size')).toMatch(/vertices/)
    expect(await editor.page.getByRole('alert').count()).toBe(0)
    await editor.menu('File', 'Examples…')
  }
  await editor.press('Escape')
})
