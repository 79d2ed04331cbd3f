import { describe, expect, test } from 'vitest'
import { makeMesh } from '../../src-worker/geometry/mesh'
import { attempt } from '../../src-worker/geometry/problem'
import { RoutePlanner } from '../../src-worker/routes/routePlanner'
import { box, hasEdge } from '../support/plane'
import { seededRandom, seeds } from '../support/random'
import { distance, gapOf, lengthOf } from './oracles'
import { L_ROOM, roomMesh } from './rooms'

const plannerOf = (parts) => new RoutePlanner(roomMesh(parts))
const refusalOf = (work) => attempt(work).problem
const ROOM = box(0, 0, 10)

describe('a point', () => {
  test('bends at the corners in its way and nowhere else', () => {
    const route = plannerOf({ loops: [ROOM, box(4, 2, 2, 7)], nodes: [5, 2] }).route([1, 6], [9, 6])
    expect(route.path).toEqual([
      [1, 6],
      [4, 9],
      [6, 9],
      [9, 6],
    ])
    expect(route.length).toBeCloseTo(2 + 6 * Math.SQRT2, 12)
  })

  test('crosses a segment but not a wall', () => {
    expect(plannerOf({ loops: [ROOM], lines: [[5, 0, 5, 9]] }).route([2, 5], [8, 5]).length).toBe(6)
    expect(plannerOf({ loops: [ROOM], walls: [[5, 0, 5, 9]] }).route([2, 5], [8, 5]).length).toBe(10)
    expect(plannerOf({ loops: [ROOM], walls: [[5, 0, 5, 10]] }).route([2, 5], [8, 5])).toBeNull()
  })

  test('starts on a wall, toward either side, and runs along it', () => {
    const planner = plannerOf({ loops: [ROOM], walls: [[5, 0, 5, 4, 5, 10]] })
    expect(
      [
        [2, 5],
        [8, 5],
        [5, 1],
        [5, 5],
      ].map((goal) => planner.route([5, 5], goal).length),
    ).toEqual([3, 3, 4, 0])
  })

  test('starts on a slanted wall that rounding puts it behind', () => {
    const planner = plannerOf({ loops: [[0, 0, 1, 0, 1, 3]] })
    for (let i = 1; i < 100; i++) {
      const start = [i / 100, (3 * i) / 100]
      expect(planner.route(start, [1, 0]).length).toBeCloseTo(distance(start, [1, 0]), 12)
    }
    expect(refusalOf(() => planner.route([0.1, 0.3 + 1e-12], [1, 0])).code).toBe('startInsideBarrier')
  })

  test('does not squeeze between barriers that touch', () => {
    const planner = plannerOf({ loops: [ROOM, box(3, 3, 2), box(5, 5, 2)] })
    expect(planner.route([4, 6], [6, 4]).length).toBeCloseTo(4 + 2 * Math.SQRT2, 12)
  })

  test('takes the same path through a refined mesh of order 2', () => {
    const planner = plannerOf({ loops: [L_ROOM], settings: { maxArea: 0.2, minAngle: 30, order: 2 } })
    expect(planner.route([18, 9], [9, 18]).path).toEqual([
      [18, 9],
      [10, 10],
      [9, 18],
    ])
    expect(planner.route([18, 9], [9, 18], { radius: 1 }).length).toBeCloseTo(16 + Math.PI / 2, 9)
  })

  test('finds the same places once they are indexed', () => {
    const planner = plannerOf({ loops: [L_ROOM], walls: [[5, 2, 5, 8]] })
    const routes = seeds(40).map(() => planner.route([5, 5], [10, 15]))
    expect(routes.at(-1)).toEqual(routes[0])
  })
})

describe('a round robot', () => {
  test('rounds the corner of an L-shaped room on an arc', () => {
    const { length, path } = plannerOf({ loops: [L_ROOM] }).route([18, 9], [9, 18], { radius: 1 })
    expect(length).toBeCloseTo(16 + Math.PI / 2, 12)
    expect(lengthOf(path)).toBeCloseTo(length, 3)
    for (const point of path.slice(1, -1)) expect(distance(point, [10, 10])).toBeCloseTo(1, 3)
  })

  test.each([
    [
      'a door',
      {
        loops: [ROOM],
        walls: [
          [5, 0, 5, 4],
          [5, 6, 5, 10],
        ],
      },
    ],
    ['a gap between a corner and the middle of a wall', { loops: [[0, 0, 4, 0, 5, 8, 6, 0, 10, 0, 10, 10, 0, 10]] }],
  ])('passes %s 2 wide up to radius 1', (_, room) => {
    const passes = (radius) => plannerOf(room).route([2, 2], [8, 2], { radius }) !== null
    expect([0.999, 1, 1.001].map(passes)).toEqual([true, true, false])
  })

  test('is drawn clear of both sides of a gap that it just fits', () => {
    const barriers = [
      [
        [5, 0],
        [5, 8],
      ],
      [
        [0, 10],
        [10, 10],
      ],
    ]
    const { path } = plannerOf({ loops: [ROOM], walls: [[5, 0, 5, 8]] }).route([2, 2], [8.3, 3], { radius: 1 })
    expect(Math.min(...path.slice(1).map((point, i) => gapOf(path[i], point, barriers)))).toBeGreaterThan(1 - 1e-9)
  })

  test('leaves either way from a start that touches a corner', () => {
    const planner = plannerOf({ loops: [ROOM], walls: [[5, 0, 5, 8]] })
    for (const x of [4, 6]) expect(planner.route([5, 9], [x, 2], { radius: 1 }).length).toBeCloseTo(6 + Math.PI / 2, 9)
  })

  test('works far from the origin', () => {
    const far = (flat) => flat.map((value, i) => value + [500_000.1, 6_000_000.3][i % 2])
    const { length } = plannerOf({ loops: [far(L_ROOM)] }).route(far([18, 9]), far([9, 18]), { radius: 1 })
    expect(length).toBeCloseTo(16 + Math.PI / 2, 6)
  })
})

describe('closest nodes', () => {
  test("may be reached from a corner that is no neighbour of theirs, against the paper's Figure 12", () => {
    const mesh = roomMesh({ loops: [L_ROOM], nodes: [7, 18, 7.8, 14, 9.2, 14.5] })
    expect(hasEdge(mesh, 3, 6)).toBe(false)
    const node = new RoutePlanner(mesh).nearest([18, 10], 9).find(({ index }) => index === 6)
    expect(node.distance).toBeCloseTo(8 + Math.hypot(3, 8), 12)
  })

  test('are found behind a segment that can be crossed', () => {
    const planner = plannerOf({ loops: [ROOM], lines: [[1, 5, 9, 5]], nodes: [5, 5.5, 5, 3] })
    expect(planner.nearest([5, 4.5], 2)).toEqual([
      { index: 6, point: [5, 5.5], distance: 1 },
      { index: 7, point: [5, 3], distance: 1.5 },
    ])
  })
})

describe('a tour', () => {
  test('goes round barriers and back to its first stop', () => {
    const tour = plannerOf({ loops: [L_ROOM] }).tour([
      [18, 10],
      [10, 18],
      [10, 4],
    ])
    expect(tour).toMatchObject({ length: 40, order: [0, 2, 1], greedyLength: 40 })
    expect(tour.path).toEqual([
      [18, 10],
      [10, 4],
      [10, 18],
      [10, 10],
      [18, 10],
    ])
  })

  test.each([0, 0.4])('improves on the greedy one and is as long as its legs, radius %d', (radius) => {
    const random = seededRandom(3)
    const planner = plannerOf({ loops: [L_ROOM], walls: [[0, 10, 7, 10]] })
    const stops = seeds(30).map((i) => [0.5 + (i % 2 ? 19 : 9) * random(), (i % 2 ? 0.5 : 10.5) + 9 * random()])
    const { length, greedyLength, order, path } = planner.tour(stops, { radius })
    const legs = order.map((stop, i) => planner.route(stops[stop], stops[order[(i + 1) % 30]], { radius }).length)
    expect(order.toSorted((a, b) => a - b)).toEqual(seeds(30))
    expect(length).toBeLessThan(greedyLength)
    expect(length).toBeCloseTo(
      legs.reduce((a, b) => a + b),
      9,
    )
    expect(lengthOf(path)).toBeCloseTo(length, 2)
  })

  test('cannot pass through a wall at a stop on it', () => {
    const planner = plannerOf({ loops: [ROOM], walls: [[5, 0, 5, 10]] })
    expect(
      planner.tour([
        [5, 5],
        [2, 5],
        [8, 5],
      ]),
    ).toBeNull()
    expect(
      [2, 8].map(
        (x) =>
          planner.tour([
            [5, 5],
            [x, 5],
          ]).length,
      ),
    ).toEqual([6, 6])
  })

  test('of one stop stays there', () => {
    expect(plannerOf({ loops: [ROOM] }).tour([[1, 1]])).toMatchObject({ length: 0, order: [0] })
  })
})

test('refusals name the cause and the place', () => {
  const planner = plannerOf({ loops: [ROOM, box(4, 4, 2)] })
  expect(refusalOf(() => planner.route([5, 5], [1, 1]))).toMatchObject({ code: 'startInsideBarrier', at: [[5, 5]] })
  expect(refusalOf(() => planner.route([1, 1], [11, 1]))).toMatchObject({ code: 'goalInsideBarrier', at: [[11, 1]] })
  expect(refusalOf(() => planner.route([3.5, 5], [1, 1], { radius: 1 }))).toMatchObject({
    message: expect.stringContaining('The start (3.5, 5) is 0.5 from a barrier'),
    at: [
      [3.5, 5],
      [4, 5],
    ],
  })
  expect(
    refusalOf(() =>
      planner.tour([
        [1, 1],
        [5, 5],
      ]),
    ).code,
  ).toBe('stopInsideBarrier')
  expect(refusalOf(() => planner.route([NaN, 1], [1, 1])).code).toBe('badPoint')
  expect(refusalOf(() => planner.route([1, 1], [2, 2], { radius: -1 })).code).toBe('badOption')
  expect(refusalOf(() => planner.nearest([1, 1], 0)).code).toBe('badOption')
  expect(refusalOf(() => planner.tour([])).code).toBe('noStops')
  const solid = makeMesh({ dimension: 3, points: new Float64Array(), cells: new Uint32Array() })
  expect(refusalOf(() => new RoutePlanner(solid)).code).toBe('notPlane')
})
