import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { Projection } from '../../src-renderer/space/projection'
import { binaryStl, box, cube, together } from '../support/solids'
import { meshOnCommandLine, scratchFolder } from './support/files'
import { shareEditor } from './support/shared'

let editor
shareEditor('electron', (launched) => (editor = launched))
const scratch = scratchFolder()

const volume = async () => Number(await editor.text('Volume'))
const cells = async () => Number((await editor.text('Mesh size')).match(/([\d,]+) tetrahedra/)[1].replaceAll(',', ''))

async function seen(place) {
  const { pivot, ...direction } = await editor.view()
  return new Projection(direction, pivot).flat(place)
}

/** Saves first, so that nothing asks. */
async function open(path) {
  if ((await editor.page.title()).startsWith('•')) await editor.saveAs(scratch('left.mwp'))
  await editor.open(path)
}

const isRed = ([red, green, blue]) => red > 190 && green < 110 && blue < 110

test('clicks name patches and bodies, which a project keeps and an export carries', async () => {
  await open(scratch('pair.stl', binaryStl(together(box([0, 0, 0], [2, 2, 2]), box([2, 0, 0], [6, 2, 2])))))
  expect(await volume()).toBe(24)
  const [leftTop, rightTop] = [await seen([0.6, 1.1, 2]), await seen([4.5, 1.7, 2])]
  const plain = await editor.colourAt(rightTop)
  await editor.click(leftTop)
  await editor.holding('Shift', () => editor.click(rightTop))
  await editor.type('Patch name', 'deck')
  await editor.settled()
  await editor.click(await seen([6, 1, 1]))
  await editor.press('F2')
  await editor.enter('tip')
  const coarse = await cells()
  expect(await editor.colourAt(rightTop)).not.toEqual(plain)
  await editor.type('Patch size', 0.5)
  expect(await cells()).toBeGreaterThan(5 * coarse)
  await editor.tool('Bodies')
  await editor.click(rightTop)
  await editor.type('Body name', 'steel')
  await editor.viewport.focus()
  await editor.press('Control+a')
  await editor.press('Delete')

  await editor.saveAs(scratch('named.mwp'))
  await open(scratch('named.mwp'))
  expect([await volume(), await editor.page.getByRole('option', { name: 'deck' }).count()]).toEqual([24, 2])
  await editor.export(/Gmsh/, scratch('named.msh'))
  const names = readFileSync(scratch('named.msh'), 'utf8').match(/^\d(?= \d+ "(deck|tip|steel)")/gm)
  expect(names.sort()).toEqual(['2', '2', '3'])
  expect(await editor.text('Legend')).toMatch(/deck\s+tip/)
  meshOnCommandLine(scratch('named.mwp'), '-o', scratch('again.msh'))
  expect(readFileSync(scratch('again.msh'), 'utf8')).toBe(readFileSync(scratch('named.msh'), 'utf8'))
})

test('the copied command writes the bytes that Export does', async () => {
  await open(scratch('hollow.stl', binaryStl(together(cube(0, 3), cube(1, 2)))))
  await editor.button('Refine for a solver').click()
  await editor.field('Elements').selectOption('Second order')
  await editor.export(/CalculiX/, scratch('exported.inp'))
  await editor.menu('File', 'Copy as Command…')
  const command = await editor.field('Command').innerText()
  await editor.press('Escape')
  expect(command).toBe('meshwright mesh hollow.stl --radius-edge 1.5 --order 2 -o hollow.inp')
  const words = command.split(' ').slice(2)
  meshOnCommandLine(...words.map((word) => (word.startsWith('hollow') ? scratch(word) : word)))
  expect(readFileSync(scratch('hollow.inp'), 'utf8')).toBe(readFileSync(scratch('exported.inp'), 'utf8'))
})

test('by the keyboard, a cavity is filled and the body around it is made a hole', async () => {
  await open(scratch('shell.stl', binaryStl(together(cube(0, 3), cube(1, 2)))))
  await editor.press('b')
  for (const [row, left] of [
    ['End', 27],
    ['Home', 1],
  ]) {
    await editor.page.getByRole('listbox', { name: 'Bodies' }).press(row)
    await editor.tabTo('Hole')
    await editor.press('Space')
    expect(await volume()).toBe(left)
  }
  await editor.press('Space')
  expect(await volume()).toBe(27)
})

test('a long refinement can be cancelled, which leaves the surface to work on', async () => {
  await open(scratch('block.stl', binaryStl(box())))
  await editor.type('Radius-edge', 1.5)
  await editor.type('Edge length', 0.008)
  await editor.button('Cancel').click()
  await editor.page.getByText('Meshing was cancelled').waitFor()
  await editor.click(await seen([0.4, 0.6, 1]))
  await editor.field('Patch name').waitFor()
  await editor.type('Edge length', 0.3)
  expect([await volume(), (await cells()) > 100]).toEqual([1, true])
})

test('the view flies to each fault of a broken solid and paints it', async () => {
  const lidless = (x) => ({ ...box([x, 0, 0], [x + 1, 1, 1]), faces: box().faces.slice(0, 5) })
  await open(scratch('open.stl', binaryStl(together(lidless(0), lidless(20)))))
  expect([await editor.text('Fault'), (await editor.view()).pivot]).toEqual(['Rim 1 of 2', [0.5, 0.5, 1]])
  await editor.button('Next fault').click()
  expect([await editor.text('Fault'), (await editor.view()).pivot]).toEqual(['Rim 2 of 2', [20.5, 0.5, 1]])
  expect((await editor.coloursAround(await seen([20.5, 0, 1]), 2)).some(isRed)).toBe(true)

  await open(scratch('crossed.stl', binaryStl(together(box(), box([0.5, 0.5, 0.5], [2, 2, 2])))))
  expect(await editor.text('Fault')).toMatch(/^Crossing 1 of \d+/)
  expect(await editor.text('Mesh size')).toBe('No mesh')
})

test('a drawing is extruded and revolved, and exported as tetrahedra', async () => {
  await open(scratch('plate.xyz', '1 0\n3 0\n3 2\n1 2\n'))
  await editor.page.getByText('Sweep into a solid').click()
  await editor.field('Sweep').selectOption('Extrude along z')
  await editor.type('Height', 5)
  await editor.type('Layers', 4)
  expect([await volume(), await cells()]).toEqual([20, 24])
  await editor.field('Sweep').selectOption('Revolve about y')
  await editor.type('Layers', 4)
  expect(await volume()).toBe(32)
  await editor.button('Back to the drawing').click()
  expect(await editor.area()).toBe(4)
  await editor.export(/CalculiX/, scratch('ring.inp'))
  expect(readFileSync(scratch('ring.inp'), 'utf8')).toContain('C3D4')
})
