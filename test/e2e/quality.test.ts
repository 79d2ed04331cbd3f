import { readFileSync, statSync } from 'node:fs'
import { beforeEach, expect, test } from 'vitest'
import { meshWriters, sketchWriters } from '../../src-worker/formats/formats'
import { meshOnCommandLine, scratchFolder } from './support/files'
import { shareEditor } from './support/shared'

const inScratch = scratchFolder()
let editor
shareEditor('electron', (launched) => (editor = launched))
beforeEach(async () => {
  await editor.startAfresh()
  await editor.draw('Polygon', [10, 10], [90, 10], [90, 50], [12, 50], [10, 48])
})

const triangles = async () => Number(/([\d,]+) triangle/.exec(await editor.text('Mesh size'))[1].replaceAll(',', ''))

test('settings and sizes refine the mesh to the one that the command line makes', async () => {
  await editor.type('Minimum angle', 30)
  expect(parseFloat(await editor.text('Angles'))).toBeGreaterThanOrEqual(30)
  let count = await triangles()
  for (const [place, field, size] of [
    [[50, 30], 'Size inside', 8],
    [[50, 10], 'Size along', 2],
    [[90, 50], 'Size around', 0.2],
  ]) {
    await editor.click(place)
    await editor.type(field, size)
    expect(await triangles()).toBeGreaterThan(count)
    count = await triangles()
  }
  await editor.saveAs(inScratch('sized.mwp'))
  expect(meshOnCommandLine(inScratch('sized.mwp')).cells).toBe(count)
})

test('a long refinement shows progress, and Cancel leaves the editor working', async () => {
  await editor.type('Edge length', 0.02)
  await editor.page.getByRole('progressbar', { name: 'Meshing' }).waitFor()
  await editor.button('Cancel').click()
  await editor.button('Refine now').waitFor()
  expect(await editor.area()).toBeCloseTo(3198, 6)
  await editor.type('Edge length', 5)
  expect(await triangles()).toBeGreaterThan(200)
})

test('a setting that cannot be met is listed, even for a lone circle', async () => {
  await editor.startAfresh()
  await editor.draw('Circle', [50, 30], [70, 30])
  await editor.type('Edge length', 1e-7)
  expect(await editor.text('Mesh size')).toBe('No mesh')
  expect(await editor.page.getByRole('group', { name: 'Problems' }).getByRole('listitem').count()).toBe(1)
})

test('cells are coloured with a legend, picked by the histogram, and the worst is found', async () => {
  const sliver = [10.6, 46]
  await editor.field('Colour by').selectOption('angle')
  expect(await editor.field('Legend').innerText()).toMatch(/Smallest angle\s+0°\s+30°\s+60°/)
  const [red, green, blue] = await editor.colourAt(sliver)
  expect(green).toBeLessThan(Math.min(red, blue))

  await editor.button('2.5° to 5°: 1 cell').click()
  await editor.page.getByText('1 cell selected').waitFor()
  expect(await editor.colourAt(sliver)).toEqual([0xf0, 0x6d, 0x06])
  await editor.button('Go to the worst cell').click()
  expect((await editor.view()).centre).toEqual([11, 30])
  await editor.field('Colour by').selectOption('plain')
})

test('labels reach the export, and every format is written', async () => {
  await editor.click([50, 30])
  await editor.type('Region name', '<b>steel</b>')
  await editor.click([50, 10])
  await editor.type('Segment name', 'clamped')
  await editor.type('Segment number', 7)
  await editor.field('Colour by').selectOption('region')
  expect(await editor.text('Legend')).toContain('<b>steel</b>')

  const writers = [...meshWriters, ...sketchWriters].filter(
    ({ id, dimensions }) => id !== 'mwp' && dimensions.includes(2),
  )
  for (const [index, { extensions }] of writers.entries()) {
    await editor.export(index, inScratch(`${index}.${extensions[0]}`))
    expect(statSync(inScratch(`${index}.${extensions[0]}`)).size).toBeGreaterThan(10)
  }
  expect(readFileSync(inScratch('0.msh'), 'utf8')).toMatch(/1 7 "clamped"[^]*2 1 "<b>steel<\/b>"/)
})
