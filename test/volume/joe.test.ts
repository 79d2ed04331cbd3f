import { describe, expect, test } from 'vitest'
import { tetrahedralize } from '../../src-worker/project/library/tetrahedralize'
import { smallestSolidAngles } from '../../src-worker/volume/cellMeasures'
import { bySolidAngle, bySphere, flipSuspects } from '../../src-worker/volume/flips/criteria'
import { applyFlip, planFlip } from '../../src-worker/volume/flips/flips'
import { interiorFaces } from '../../src-worker/volume/locate'
import { findVolumeFaults } from '../../src-worker/volume/meshFaults'
import { findStuckCycle, findStuckFaces } from '../../src-worker/volume/flips/stuckFaces'
import { randomPoints, seededRandom, seeds } from '../support/random'
import { circleAndAxis, crowdedPoints, gridPoints, JOE_TABLE_1 } from '../support/space'
import { cellNames, chunks, delaunay, expectFillsHull, expectLinked, flatten, topologyOf } from './support'

const DELAUNAY_CELLS = '1235 1256 1268 1346 1356 1468 2357 2568 2578 3468 3567 3678 5678'
const STUCK_CELLS = '1235 1246 1247 1256 1278 1346 1356 1478 2357 2456 2457 3468 3567 3678 4568 4578 5678'
const METHODS = ['cavity', 'trsph1', 'trsph2', 'trsph3']
const smallestSolidAngle = (mesh) => smallestSolidAngles(mesh).reduce((least, angle) => Math.min(least, angle))
const nameOf = (corners) =>
  corners
    .map((corner) => corner + 1)
    .sort()
    .join('')

describe.each(METHODS)('%s', (method) => {
  test(`Table 1 gives the ${method === 'trsph2' ? 'stuck' : 'Delaunay'} cells of Table 2`, () => {
    const cells = cellNames(tetrahedralize({ points: JOE_TABLE_1 }, { method })).join(' ')
    expect(cells).toBe(method === 'trsph2' ? STUCK_CELLS : DELAUNAY_CELLS)
  })

  test.each([
    ['sphere', 3, 0.10948],
    ['solid-angle', 2, 0.12292],
  ])('the five points of section 2 by the %s criterion', (criterion, cells, angle) => {
    const points = [0, 0, 0, 2, 0, 0, 2, 2, 0, 1.5, 0.5, 2, 1.5, 0.5, -0.5]
    const mesh = tetrahedralize({ points }, { method, criterion })
    expect(mesh.cells.length / 4).toBe(cells)
    expect(smallestSolidAngle(mesh)).toBeCloseTo(angle, 5)
  })

  test.each([
    [50, 600, 0.0193708],
    [150, 5550, 0.0066005],
    [250, 15500, 0.0039765],
  ])('P12 with %i points has %i cells', (count, cells, angle) => {
    const mesh = tetrahedralize({ points: circleAndAxis(count) }, { method })
    expect(mesh.cells.length / 4).toBe(cells)
    expect(smallestSolidAngle(mesh)).toBeCloseTo(angle, 7)
  })

  test.each([
    [4, 5, 5],
    [5, 5, 8],
    [5, 6, 10],
    [5, 8, 10],
    [5, 10, 10],
  ])('P11 at %i × %i × %i has five or six cells a cube', (nx, ny, nz) => {
    const mesh = tetrahedralize({ points: gridPoints(nx, ny, nz) }, { method })
    const cubes = new Map()
    for (const cell of chunks(mesh.cells, 4)) {
      const cube = [0, 1, 2].map((axis) => Math.min(...cell.map((corner) => mesh.points[3 * corner + axis]))).join()
      cubes.set(cube, (cubes.get(cube) ?? 0) + 1)
    }
    expect(cubes.size).toBe((nx - 1) * (ny - 1) * (nz - 1))
    expect([...cubes.values()].filter((cells) => cells !== 5 && cells !== 6)).toEqual([])
    expect(findVolumeFaults(mesh, { delaunay: true })).toEqual([])
  })

  test.each(seeds(6))('by solid angles, no flip is left that would help, seed %i', (seed) => {
    const points = seed % 2 ? randomPoints(30, seed, 3) : crowdedPoints(30, seed)
    const mesh = tetrahedralize({ points }, { method, criterion: 'solid-angle' })
    expectFillsHull(mesh)
    const topology = topologyOf(points, chunks(mesh.cells, 4))
    expect(interiorFaces(topology).filter((face) => bySolidAngle(topology, face))).toEqual([])
  })
})

test('the other mesh of Table 2 is stuck, in the cycle of Figure 4', () => {
  const names = STUCK_CELLS.split(' ')
  const topology = topologyOf(
    JOE_TABLE_1,
    names.map((name) => [...name].map((digit) => Number(digit) - 1)),
  )
  expectFillsHull(flatten(topology))
  const stuck = findStuckFaces(topology)
  expect(stuck.map(nameOf).sort()).toEqual(['124', '245', '247', '456', '457', '478'])
  const faces = interiorFaces(topology).filter((face) => stuck.map(nameOf).includes(nameOf(topology.triangle(face))))
  expect(faces.map((face) => planFlip(topology, face))).toEqual(Array(6).fill(null))
  flipSuspects(topology, interiorFaces(topology), bySphere)
  expect(cellNames(flatten(topology))).toEqual(names)
  expect(findStuckCycle(stuck).map(nameOf).sort()).toEqual(['245', '247', '457'])
})

test.each(seeds(30))('trsph1 reaches the very mesh of the default method, seed %i', (seed) => {
  const points = seed % 3 ? crowdedPoints(60, seed, 3 + (seed % 4)) : randomPoints(150, seed, 3)
  expect(cellNames(tetrahedralize({ points }, { method: 'trsph1' }), ' ')).toEqual(
    cellNames(tetrahedralize({ points }), ' '),
  )
})

test.each([
  ['trsph2', 500, 1],
  ['trsph3', 300, 0],
])('%s can stop short, and says where', (method, count, seed) => {
  const mesh = tetrahedralize({ points: randomPoints(count, seed, 3) }, { method })
  const [stuck, cycle] = mesh.warnings
  expect([stuck.code, cycle.code]).toEqual(['stuckFaces', 'stuckCycle'])
  const faults = findVolumeFaults(mesh, { delaunay: true })
  expect(faults.map(({ code, at }) => [code, at.length])).toEqual([['notDelaunay', stuck.at.length / 3]])
  const faces = chunks(cycle.at.map(String), 3)
  expect(faces.length).toBeGreaterThan(1)
  faces.forEach(([a, b], i) => expect(faces[(i + 1) % faces.length]).toEqual(expect.arrayContaining([a, b])))
})

test.each([774, 832])('the faces that a 4-4 flip makes in its plane are looked at, seed %i', (seed) => {
  const mesh = tetrahedralize({ points: crowdedPoints(9, seed) }, { method: 'trsph2' })
  expect(findVolumeFaults(mesh, { delaunay: true })).toEqual([])
})

test('improving a grid by solid angles gives the π/12 of Table 13', () => {
  const mesh = tetrahedralize({ points: gridPoints(4, 5, 5) }, { criterion: 'solid-angle' })
  expect(smallestSolidAngle(mesh)).toBeCloseTo(0.2617994, 7)
})

test('any run of flips, of all four kinds, keeps the mesh valid', () => {
  const topology = delaunay(crowdedPoints(40, 3))
  const random = seededRandom(3)
  const kinds = new Set()
  for (let step = 0; step < 400; step++) {
    const faces = interiorFaces(topology)
    const flip = planFlip(topology, faces[random.below(faces.length)])
    if (!flip) continue
    kinds.add(flip.kind)
    applyFlip(topology, flip)
    expect(findVolumeFaults(flatten(topology))).toEqual([])
  }
  expectLinked(topology)
  expectFillsHull(flatten(topology))
  expect([...kinds].sort()).toEqual(['2-2', '2-3', '3-2', '4-4'])
})
