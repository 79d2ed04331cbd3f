// The recipe of docs/solids.md.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { meshwright, scratchFolder } from '../support/cli'
import { binaryStl, box } from '../support/solids'
import { beside, run } from './programs'

test('CalculiX bends a cantilever from an STL as beam theory says', async () => {
  const [length, width, height, modulus, pressure] = [200, 10, 10, 210_000, 0.1]
  const folder = scratchFolder({
    'beam.stl': binaryStl(box([0, 0, 0], [length, width, height])),
    'job.inp': readFileSync(beside('cantilever.inp')),
  })
  const flags = '--order 2 --size 5 --body steel=100,5,5 --patch root=0,5,5 --patch top=100,5,10 --patch tip=200,5,5'
  const { status } = await meshwright(
    'mesh',
    folder.path('beam.stl'),
    '-o',
    folder.path('beam.inp'),
    ...flags.split(' '),
  )
  expect(status).toBe(0)
  expect(run(folder, 'ccx', 'job')).not.toMatch(/\*(WARNING|ERROR)/)
  const rows = folder
    .read('job.dat')
    .split('\n')
    .filter((line) => /^\s+\d/.test(line))
  const theory = (pressure * width * length ** 4) / (8 * modulus * ((width * height ** 3) / 12))
  const errors = rows.map((row) => Math.abs(-row.trim().split(/\s+/)[3] / theory - 1))
  expect(errors.length).toBeGreaterThan(8)
  expect(Math.max(...errors)).toBeLessThan(0.02)
})
