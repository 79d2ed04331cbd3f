import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { serializeProject } from '../../src-worker/project/projectFile'
import { L_ROOM, roomSketch } from '../routes/rooms'
import { meshwright } from '../support/cli'
import { scratchFolder } from './support/files'
import { shareEditor } from './support/shared'

const inScratch = scratchFolder()
let editor
shareEditor('electron', (launched) => (editor = launched))

const WAIT = { timeout: 15_000 }
const expectLength = (name, length) =>
  expect.poll(async () => Number(await editor.text(name)), WAIT).toBeCloseTo(length, 4)
const expectText = (name, text) => expect.poll(() => editor.text(name), WAIT).toBe(text)

async function open(path) {
  await editor.startAfresh()
  await editor.open(path)
}

async function openRoom(parts = {}) {
  await open(inScratch('room.mwp', Buffer.concat([...serializeProject(roomSketch({ loops: [L_ROOM], ...parts }))])))
}

test('a route follows its ends, the radius and a barrier, and is saved and exported', async () => {
  await openRoom()
  await editor.draw('Route', [18, 9], [9, 18])
  await expectLength('Route length', 2 * Math.sqrt(65))
  await editor.drag([9, 18], [4, 9], () => expectLength('Route length', 14))
  await editor.menu('Edit', 'Undo')
  await expectLength('Route length', 2 * Math.sqrt(65))
  await editor.drag([10, 10], [12, 12], () => expectLength('Route length', 2 * Math.sqrt(45)))
  await editor.menu('Edit', 'Undo')

  await editor.field('Robot radius slider').fill('1')
  await expectLength('Route length', 16 + Math.PI / 2)
  await expectText('Swept width', '2')
  await editor.type('Robot radius', 1.5)
  await editor.page.getByText('The start (18, 9) is 1 from a barrier').waitFor()
  await editor.type('Robot radius', 1)

  await editor.saveAs(inScratch('saved.mwp'))
  await open(inScratch('saved.mwp'))
  await expectLength('Route length', 16 + Math.PI / 2)
  await editor.host.savingTo(inScratch('editor.geojson'), () => editor.menu('Routes', 'Export Routes as GeoJSON…'))
  await editor.page.getByText('Exported editor.geojson').waitFor()
  await meshwright('route', inScratch('saved.mwp'), '-o', inScratch('cli.geojson'))
  expect(readFileSync(inScratch('editor.geojson'), 'utf8')).toBe(readFileSync(inScratch('cli.geojson'), 'utf8'))
})

test('a segment bars the way once it is a wall', async () => {
  await openRoom({ lines: [[0, 12, 10, 12]] })
  await editor.tool('Route')
  await editor.drag([5, 5], [5, 17])
  await expectLength('Route length', 12)
  await editor.field('Every segment is a wall').check()
  await expectText('Route length', 'No way through')
  await editor.menu('Edit', 'Undo')
  await expectLength('Route length', 12)
})

test('a tour follows its stops and shows both lengths', async () => {
  await openRoom()
  await editor.draw('Tour Stop', [2, 2], [6, 2], [2, 5])
  await expectLength('Tour length', 12)
  await expectLength('Greedy tour', 12)
  await editor.drag([6, 2], [2, 12], () => expectLength('Tour length', 20))
  await editor.draw('Tour Stop', [2, 12])
  await expectLength('Tour length', 6)
})

test('the maze has a short cut for a slimmer robot, is coloured by distance, and plays', async () => {
  await open(resolve('resources/examples/maze.mwp'))
  await expect.poll(async () => Number(await editor.text('Route length')), WAIT).toBeGreaterThan(50)
  await editor.type('Robot radius', 0.4)
  await expect.poll(async () => Number(await editor.text('Route length')), WAIT).toBeLessThan(45)

  await editor.button('Play').click()
  await editor.button('Stop').waitFor()
  await editor.button('Play').waitFor()

  const greenAt = async (place) => (await editor.colourAt(place))[1]
  await editor.menu('Routes', 'Colour by Distance from Start')
  await expect.poll(() => greenAt([0.3, 0.3]), WAIT).toBeLessThan(40)
  await editor.drag([1, 1], [23, 13])
  await expect.poll(() => greenAt([0.3, 0.3]), WAIT).toBeGreaterThan(150)
})

test('a surface steps at its fault', async () => {
  await open(resolve('resources/examples/faulted-surface.mwp'))
  const step = async () => (await editor.colourAt([49, 1.5]))[1] - (await editor.colourAt([52, 1.5]))[1]
  await expect.poll(step, WAIT).toBeGreaterThan(60)
})

test('a ROS map opens with its picture', async () => {
  inScratch('floor.pgm', 'P2 3 2 255\n254 0 254\n254 254 205\n')
  const fields = 'image: floor.pgm\nresolution: 0.5\norigin: [0, 0, 0]\noccupied_thresh: 0.65\nfree_thresh: 0.196\n'
  await open(inScratch('floor.yaml', fields))
  expect(await editor.area()).toBe(1)
})
