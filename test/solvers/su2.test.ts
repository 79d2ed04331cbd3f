// SU2 conducts heat through our exports, held by the names of their boundaries.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { meshed, ring } from './models'
import { beside, run } from './programs'

const labels = ['inner', 'outer'].map((name, i) => ({ of: 'facet', number: i + 1, name }))

/** The greatest error of the temperature, as a share of the step from wall to wall. */
async function errorAt(size, flags, markers) {
  const sizing = ['--size', size, '--min-angle', 30, '--curve-tolerance', 0.01]
  const folder = await meshed({ ...ring, labels }, 'ring.su2', ...sizing, ...flags)
  folder.write('heat.cfg', readFileSync(beside('heat.cfg'), 'utf8') + markers)
  // Open MPI complains on standard error when it tries UCX without such a network.
  vi.stubEnv('OMPI_MCA_osc', '^ucx')
  const said = run(folder, join(process.env.SU2_RUN, 'SU2_CFD'), 'heat.cfg')
  expect(said).toContain('All volume elements are correctly oriented')
  expect(said).toContain('All surface elements are correctly oriented')
  const [head, ...rows] = folder.read('solution.csv').trim().split('\n')
  const column = head.split(',').indexOf('"Temperature"')
  return rows
    .map((row) => row.split(',').map(Number))
    .map((values) => Math.abs((values[column] - 300) / 100 - Math.log2(Math.hypot(values[1], values[2]))))
    .reduce((a, b) => Math.max(a, b))
}

describe.runIf(process.env.SU2_RUN)('SU2', () => {
  // SU2 holds a wall's temperature through a flux, so its error is of first order in the size.
  test.each([
    ['ring', [], ''],
    ['pipe', ['--extrude', 0.24], 'MARKER_HEATFLUX= ( start, 0, end, 0 )\n'],
  ])('the temperature in a %s tends to the logarithm', async (_, flags, markers) => {
    const [coarse, fine] = [await errorAt(0.24, flags, markers), await errorAt(0.06, flags, markers)]
    expect(fine).toBeLessThan(0.02)
    expect(fine).toBeLessThan(coarse / 3)
  })
})
