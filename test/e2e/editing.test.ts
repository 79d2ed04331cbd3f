import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { beforeEach, expect, test } from 'vitest'
import { eventually } from './support/eventually'
import { scratchFolder } from './support/files'
import { shareEditor } from './support/shared'

let editor
const file = scratchFolder()
shareEditor('electron', (launched) => (editor = launched))
beforeEach(async () => {
  await editor.press('Escape')
  await editor.startAfresh()
})

const clipboard = () => editor.host.app.evaluate(({ clipboard }) => clipboard.readText())

async function press(...keys) {
  for (const key of keys) await editor.press(key)
}

async function drawPlateWithHole() {
  await press('r')
  await editor.enter('0, 0', '@80, 40')
  await editor.enter('10, 10', '@5, 10')
  await press('v')
}

test('a plate is drawn, selected, arrayed, moved and labelled with the keyboard alone', async () => {
  await drawPlateWithHole()
  await press('o', 'o', 'Shift+A')
  await press('4', 'Tab', '2', 'Tab', '1', '0', 'Tab', '1', '5')
  await eventually(editor.area).toBe(3200 - 8 * 50)
  await press('Escape')
  await eventually(editor.area).toBe(3150)

  await press('Control+k')
  await editor.enter('rows')
  await editor.field('Count x').waitFor()
  await press('4', 'Tab', 'Tab', '1', '0', 'Enter')
  await eventually(() => editor.text('Extent')).toBe('25 × 10')
  expect(await editor.area()).toBe(3000)

  await editor.enter('80, 20')
  await press('ArrowRight', 'Shift+ArrowRight')
  expect(await editor.area()).toBe(3000 + 40 * 11 * 2)
  await editor.enter('0, 0', '@80, 0, 200, 1')
  await press('F6', 'F6')
  await editor.tabTo('Point name')
  await editor.enter('fixed')
  await eventually(() => editor.field('Name of label 1').inputValue()).toBe('fixed')
})

test('what is copied comes back with its label, beside its original or in another sketch', async () => {
  await drawPlateWithHole()
  await editor.enter('12, 10')
  await press('w')
  await editor.type('Segment name', 'slot')
  await press('Control+c')
  await eventually(clipboard).toContain('"name":"slot"')
  await press('Control+v')
  await eventually(editor.area).toBe(3100)
  await press('Control+d')
  await eventually(editor.area).toBe(3050)
  await press('Control+x')
  await eventually(editor.area).toBe(3100)
  await editor.startAfresh()
  await editor.menu('Edit', 'Paste')
  await eventually(() => editor.text('Length')).toBe('30')
  expect(await editor.field('Segment name').inputValue()).toBe('slot')
})

test('a drag turns or scales the selection about a pivot, as one step', async () => {
  await editor.draw('Rectangle', [30, 20], [50, 30])
  await press('Control+a', 'u')
  await editor.click([30, 20])
  await editor.drag([60, 20], [30, 50])
  expect(await editor.text('Extent')).toBe('10 × 20')
  await press('z')
  await editor.drag([35, 30], [45, 30])
  expect(await editor.text('Extent')).toBe('20 × 40')
  await press('Control+z')
  expect(await editor.area()).toBe(200)
})

test('measures carry the unit, and a field takes another', async () => {
  await editor.field('Units').selectOption('mm')
  await editor.draw('Circle', [20, 20], [30, 20])
  await editor.click([20, 30])
  await editor.type('Radius', '0.5 in')
  expect(await editor.field('Radius').inputValue()).toBe('12.7')
  await press('e')
  await editor.click([20.3, 20.3], [50, 60])
  expect(await editor.text('Hint')).toContain('Distance 50 mm (Δx 30, Δy 40)')
  await editor.enter('20, 60')
  expect(await editor.text('Hint')).toContain('Angle 53.1301°')
})

test('points in space are copied and turned by the same commands', async () => {
  await editor.menu('File', 'New in 3D')
  await editor.page.getByRole('button', { name: 'Segment', exact: true }).waitFor()
  await press('p')
  await editor.enter('0, 0, 3', '2, 0, 0')
  await press('v', 'Shift+P')
  await editor.field('About').selectOption('The origin')
  await editor.type('Count', '4')
  await eventually(() => editor.text('Volume')).toBe('8')
})

test('a list of 100,000 objects holds few rows, and is worked by keys and a filter', async () => {
  const points = Array.from({ length: 100_000 }, (_, i) => [i % 400, Math.floor(i / 400)]).flat()
  const labels = [{ of: 'point', number: 1, name: 'well' }]
  const project = {
    format: 'meshwright',
    version: 1,
    dimension: 2,
    points,
    labels,
    pointDetails: [{ point: 70_001, label: 1 }],
  }
  await editor.open(file('many.mwp', JSON.stringify(project)))
  await editor.page.getByRole('heading', { name: 'Objects' }).click()
  const list = editor.page.getByRole('listbox', { name: 'Objects' })
  await list.press('End')
  await eventually(() => list.getByRole('option', { selected: true }).innerText()).toMatch(/399, 249/)
  expect(await list.getByRole('option').count()).toBeLessThan(20)
  await editor.field('Filter objects').fill('well')
  await eventually(() => list.getByRole('option').count()).toBe(1)
  await list.press('ArrowDown')
  expect(await editor.field('Position y').inputValue()).toBe('175')
})

test('F8 goes to each place of a problem in turn', async () => {
  await press('l')
  await editor.enter('0, 0', '40, 0', '40, 30', '')
  await editor.page.getByRole('group', { name: 'Problems' }).waitFor()
  const centres = []
  for (const key of ['F8', 'F8', 'F8', 'Shift+F8']) {
    await press(key)
    await editor.settled()
    centres.push(String((await editor.view()).centre))
  }
  expect(centres).toEqual(['0,0', '40,30', '0,0', '40,30'])
})

test('the copied command writes the bytes of the export, from the source and then from the project', async () => {
  async function expectSameBytes(stem, input) {
    await editor.field('Format').selectOption({ index: 0 })
    await editor.button('Copy').click()
    await eventually(clipboard).toContain(input)
    const script = `meshwright() { "$NODE" "$CLI" "$@"; }; ${await clipboard()}`
    const env = { ...process.env, NODE: process.execPath, CLI: resolve('dist/cli.js') }
    execFileSync('sh', ['-c', script], { cwd: dirname(file('x')), env, stdio: 'pipe' })
    await editor.export(0, file('exported.msh'))
    expect(readFileSync(file(`${stem}.msh`), 'utf8')).toBe(readFileSync(file('exported.msh'), 'utf8'))
  }
  const stem = "-Bob's $(plate)"
  await editor.open(file(`${stem}.svg`, '<svg viewBox="0 0 20 20"><circle cx="10" cy="10" r="8"/></svg>'))
  await editor.type('Edge length', 1.5)
  await editor.menu('File', 'Copy as Command…')
  await expectSameBytes(stem, '.svg')

  await editor.draw('Rectangle', [8, 8], [12, 12])
  await editor.menu('File', 'Copy as Command…')
  await editor.host.savingTo(file('edited.mwp'), () =>
    editor.page.getByRole('dialog').getByRole('button', { name: 'Save' }).click(),
  )
  await expectSameBytes('edited', 'edited.mwp')
})

test('every control has a name, and the shortcut sheet lists the keys', async () => {
  await drawPlateWithHole()
  await press('Control+a')
  await editor.button('More settings').click()
  const unnamed = async () =>
    (await editor.page.locator('body').ariaSnapshot()).match(
      /- (button|textbox|combobox|checkbox|slider|listbox)(?! ").*/g,
    )
  expect(await unnamed()).toBeNull()
  await press('Shift+E')
  await editor.field('Factor').waitFor()
  expect(await unnamed()).toBeNull()
  await press('Escape', 'F1')
  expect(await editor.page.getByRole('region', { name: 'Edit' }).innerText()).toMatch(/Duplicate\s+Ctrl\+D/)
  await press('Escape')
})
