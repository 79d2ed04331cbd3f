import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { Projection } from '../../src-renderer/space/projection'
import { randomPoints } from '../support/random'
import { scratchFolder } from './support/files'
import { shareEditor } from './support/shared'

let editor
shareEditor('electron', (launched) => (editor = launched))
const scratch = scratchFolder()

const example = (name) => resolve(`resources/examples/${name}.mwp`)
const tableOf = (points) => Array.from(points, (x, i) => `${x}${i % 3 === 2 ? '\n' : ' '}`).join('')
const volume = async () => Number(await editor.text('Volume'))
const position = () =>
  Promise.all([...'xyz'].map(async (axis) => Number(await editor.field(`Position ${axis}`).inputValue())))

/** Where a place in space is in the picture, as the editor's pointer helpers take it. */
async function seen(place) {
  const { pivot, ...direction } = await editor.view()
  return new Projection(direction, pivot).flat(place)
}

async function facesDrawn() {
  await editor.settled()
  return Number(await editor.page.locator('[data-faces]').getAttribute('data-faces'))
}

/** Saves first, so that nothing asks. */
async function open(path) {
  if ((await editor.page.title()).startsWith('•')) await editor.saveAs(scratch('left.mwp'))
  await editor.open(path)
}

test('points are typed, dragged, placed and deleted, and each is one step to undo', async () => {
  await editor.menu('File', 'New in 3D')
  await editor.field('Clip plane').waitFor()
  await editor.press('p')
  for (const entry of ['0 0 0', '6, 0, 0', '@-6 6 0', '6 6 0']) {
    await editor.page.keyboard.type(entry)
    await editor.press('Enter')
  }
  await editor.page.getByText('All 4 points lie in one plane').waitFor()
  await editor.type('Position z', 6)
  expect(await volume()).toBe(36)

  await editor.tool('Select')
  await editor.button('Front').click()
  await editor.drag(await seen([6, 6, 6]), await seen([4, 6, 9]))
  expect([await position(), await volume()]).toEqual([[4, 6, 9], 54])
  await editor.drag(await seen([4, 6, 9]), await seen([4, 6, 2]), () => editor.press('Escape'))
  expect(await volume()).toBe(54)
  await editor.press('Control+z')
  expect(await volume()).toBe(36)

  await editor.tool('Point')
  await editor.click(await seen([1, 0, 8]))
  expect(await position()).toEqual([1, 5, 8])
  expect(await editor.text('Mesh size')).toMatch(/^5 vertices/)
  await editor.press('Delete')
  expect(await editor.text('Mesh size')).toBe('4 vertices · 1 tetrahedron')
})

test('the view turns, clips, shrinks and colours', async () => {
  await open(example('ball-of-points'))
  const before = await editor.view()
  await editor.drag([-12, 0], [-11, 0])
  expect((await editor.view()).yaw).toBeLessThan(before.yaw)
  await editor.press('z')
  expect(await editor.view()).toMatchObject({ yaw: 0, pitch: 90 })

  const cells = Number((await editor.text('Mesh size')).match(/(\d+) tetrahedra/)[1])
  expect(await facesDrawn()).toBe(2 * 110 - 4)
  await editor.press('s')
  expect(await facesDrawn()).toBe(4 * cells)
  await editor.press('c')
  expect((await facesDrawn()) / (4 * cells)).toBeCloseTo(0.5, 1)
  await editor.type('Clip at', -11)
  expect(await facesDrawn()).toBe(0)
  await editor.field('Clip plane').selectOption('Off')
  await editor.type('Shrink, %', 0)

  const plain = await editor.colourAt([0.5, 0.5])
  for (const [name, title] of [
    ['Solid angle', 'Smallest solid angle'],
    ['Volume', 'Cell volume'],
    ['Dihedral angle', 'Smallest dihedral angle'],
  ]) {
    await editor.field('Colour by').selectOption(name)
    expect(await editor.text('Legend')).toContain(title)
    expect(await editor.colourAt([0.5, 0.5])).not.toEqual(plain)
  }
  await editor
    .field('Histogram')
    .getByRole('button', { name: /: 2 cells$/ })
    .first()
    .click()
  expect(await facesDrawn()).toBe(8)
  await editor.field('Colour by').selectOption('Plain')
})

test("Joe's stuck mesh is reported and replayed, and TRSPH1 finishes it", async () => {
  await open(example('stuck-flips'))
  expect(await editor.text('Problems')).toMatch(/6 faces are not locally optimal[^]*3 of the stuck faces form a cycle/)
  await editor.button('Replay').click()
  await editor.button('Pause').click()
  await editor.field('Replay position').press('End')
  expect(await editor.page.getByRole('region', { name: 'Replay' }).innerText()).toMatch(/Flip \d-\d/)
  await editor.drag([0, 0], [0.2, 0])
  expect((await editor.view()).yaw).toBeLessThan(35)
  await editor.button('Close Replay').click()
  await editor.field('Method').selectOption('TRSPH1')
  expect(await editor.text('Mesh size')).toBe('8 vertices · 13 tetrahedra')
  expect(await editor.field('Problems').count()).toBe(0)
})

test('the segment tool reports each outcome, and adds points on request', async () => {
  const points = randomPoints(20, 1, 3)
  await open(scratch('twenty.xyz', tableOf(points)))
  await editor.tool('Segment')
  async function join(...ends) {
    for (const end of ends) await editor.click(await seen(points.subarray(3 * end)))
    return editor.text('Outcome')
  }
  expect(await join(7, 3)).toMatch(/^Proved impossible/)
  expect(await join(2, 1)).toMatch(/^Inserted by \d flips/)
  expect(await join(3, 0)).toMatch(/^Not achieved/)
  await editor.button('Insert with added points').click()
  expect(await editor.text('Outcome')).toMatch(/^In the mesh, with \d+ added point/)

  await editor.field('Elements').selectOption('Second order')
  const vertices = Number.parseInt(await editor.text('Mesh size'))
  const cells = (await editor.text('Mesh size')).match(/(\d+) tetrahedra/)[1]
  await editor.export(/\.ele/, scratch('twenty.ele'))
  expect(vertices).toBeGreaterThan(20)
  expect(readFileSync(scratch('twenty.ele'), 'utf8')).toMatch(new RegExp(`^${cells} 10`))
})

test("a plane project's segment is lifted into space", async () => {
  await open(scratch('plane.node', '5 2 0 0\n1 0 0\n2 10 0\n3 3 1\n4 4 -1\n5 7 1\n'))
  await editor.tool('Select')
  await editor.holding('Shift', () => editor.click([0, 0], [10, 0]))
  await editor.menu('Mesh', 'Lift the Segment into Space')
  await editor.button('Top').waitFor()
  expect(await editor.text('Step')).toMatch(/\/ 2$/)
  await editor.button('Close Replay').click()
  expect(await editor.area()).toBe(12)
})

test('of a million cells, a few in a hundred are drawn', async () => {
  await open(scratch('million.xyz', tableOf(randomPoints(150_000, 1, 3))))
  expect(await editor.text('Mesh size')).toMatch(/^150,000 vertices · 1,0\d\d,\d\d\d tetrahedra/)
  await editor.press('c')
  expect(await facesDrawn()).toBeLessThan(50_000)
  await editor.drag([0, 0], [0.2, 0])
  expect((await editor.view()).yaw).toBeLessThan(35)
})
