// Real solvers take an export as it is, by its labels, and find what theory says.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { meshwright, scratchFolder } from '../support/cli'
import { block, written } from '../support/labelledMeshes'
import { meshed, ring } from './models'
import { beside, run } from './programs'

/** Runs a CalculiX deck, and gives the stress along x at each node. */
function stressesOf(folder, deck) {
  folder.write('job.inp', deck)
  expect(run(folder, 'ccx', 'job')).not.toMatch(/\*(WARNING|ERROR)/)
  const lines = folder.read('job.frd').split(' -4  STRESS')[1].split('\n -3')[0].split('\n')
  return lines.filter((line) => line.startsWith(' -1')).map((line) => Number(line.slice(13, 25)))
}

test("FreeFEM's solution on a ring is the logarithm", async () => {
  const folder = await meshed(ring, 'ring.mesh', '--size', 0.05, '--min-angle', 30)
  const [, error, area] = run(folder, 'FreeFem++-nw', '-v', '0', beside('ring.edp')).match(/error (\S+) area (\S+)/)
  expect(Number(error)).toBeLessThan(5e-4)
  expect(Math.abs(area / (3 * Math.PI) - 1)).toBeLessThan(1e-3)
})

test.each([
  { order: 1, size: 0.05, tolerance: 1e-3 },
  { order: 2, size: 0.1, tolerance: 1e-4 },
])('FEniCSx on two MPI ranks finds the logarithm too, at order $order', async ({ order, size, tolerance }) => {
  const folder = await meshed(ring, 'ring.msh', '--order', order, '--size', size, '--min-angle', 30)
  const mpi = ['--allow-run-as-root', '--oversubscribe', '-n', '2']
  const said = run(folder, 'mpirun', ...mpi, '/usr/bin/python3', beside('ring.py'), 'ring.msh')
  const { error, area, cells } = JSON.parse(said.match(/^\{.*/m)[0])
  const [whole] = (await meshwright('check', folder.path('ring.msh'), '--json')).json
  expect(cells[0] + cells[1]).toBe(whole.cells)
  expect(Math.min(...cells)).toBeGreaterThan(whole.cells / 3)
  expect(area).toBeCloseTo(whole.measure, 9)
  expect(error).toBeLessThan(tolerance)
})

test("CalculiX finds the handbook's stress concentration at a small hole", async () => {
  const [radius, halfWidth, halfLength] = [1, 10, 30]
  const quarter = {
    points: [radius, 0, halfLength, 0, halfLength, halfWidth, 0, halfWidth, 0, radius],
    segments: [
      { a: 0, b: 1, label: 1 },
      { a: 1, b: 2, label: 2 },
      { a: 2, b: 3 },
      { a: 3, b: 4, label: 3 },
      { a: 4, b: 0, size: 0.08, curve: { kind: 'arc', bulge: -Math.tan(Math.PI / 8) } },
    ],
    seeds: [{ at: [5, 5], label: 1 }],
    labels: [
      { of: 'cell', number: 1, name: 'steel' },
      ...['bottom', 'right', 'left'].map((name, i) => ({ of: 'facet', number: i + 1, name })),
    ],
  }
  const folder = await meshed(quarter, 'plate.inp', '--order', 2, '--size', 2, '--min-angle', 30)
  const peak = Math.max(...stressesOf(folder, readFileSync(beside('pull.inp'))))
  // Roark's fit for a central hole in a strip, which is for the stress over the net section.
  const share = radius / halfWidth
  const handbook = (3 - 3.13 * share + 3.66 * share ** 2 - 1.53 * share ** 3) / (1 - share)
  expect(Math.abs(peak / handbook - 1)).toBeLessThan(0.03)
})

test.each([1, 2])('CalculiX finds an even stress in a block of tetrahedra of order %i', (order) => {
  const deck = `*INCLUDE, INPUT=block.inp
*MATERIAL, NAME=CORK
*ELASTIC
1000, 0
*SOLID SECTION, ELSET=steel, MATERIAL=CORK
*SOLID SECTION, ELSET=rubber, MATERIAL=CORK
*BOUNDARY
inlet, 1, 3
*STEP
*STATIC
*DSLOAD
boundary_12, P, -5
*EL FILE
S
*END STEP
`
  const stresses = stressesOf(scratchFolder({ 'block.inp': written('inp', block(order)).text }), deck)
  expect(stresses).toEqual(Array(order === 1 ? 12 : 45).fill(expect.closeTo(5, 4)))
})
