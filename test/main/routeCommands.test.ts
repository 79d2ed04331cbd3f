import { expect, test } from 'vitest'
import { serializeProject } from '../../src-worker/project/projectFile'
import { L_ROOM, roomSketch } from '../routes/rooms'
import { meshwright, scratchFolder } from '../support/cli'

/** A square of side 10 with values x + y, and a segment up its middle that stops 1 short of the top. */
const SQUARE = `6 2 1 0
1 0 0 0\n2 10 0 10\n3 10 10 20\n4 0 10 10\n5 5 0 5\n6 5 9 14
5 0
1 1 2\n2 2 3\n3 3 4\n4 4 1\n5 5 6
0
`

function setUp(files = {}) {
  const folder = scratchFolder({ 'square.poly': SQUARE, ...files })
  const run = (line) =>
    meshwright(...line.split(' ').map((word) => (/\.[a-z]+$/.test(word) ? folder.path(word) : word)))
  return { ...folder, run }
}

test('route crosses segments unless they are walls', async () => {
  const { run } = setUp()
  expect((await run('route square.poly --from 2,5 --to 8,5 --json')).json).toEqual([
    {
      length: 6,
      path: [
        [2, 5],
        [8, 5],
      ],
    },
  ])
  expect((await run('route square.poly --from 2,5 --to 8,5 --walls')).stdout).toBe('Length 10: (2, 5) (5, 9) (8, 5)\n')
  const blocked = await run('route square.poly --from 2,5 --to 8,5 --walls --radius 0.6 --json')
  expect(blocked).toMatchObject({ status: 0, stdout: '{"length":null,"path":[]}\n' })
})

test('each query has its line, a refused one too, and the files keep their numbers', async () => {
  const { run, read } = setUp({ 'q.csv': 'name,x1,y1,x2,y2\na,-1,5,8,5\nb,2,5,8,5\n' })
  const { status, json, stderr } = await run(
    'route square.poly --queries q.csv --walls --json -o r.csv -o r.geojson -o r.svg',
  )
  expect(status).toBe(0)
  expect(json).toMatchObject([{ length: null, error: { code: 'startInsideBarrier', at: [[-1, 5]] } }, { length: 10 }])
  expect(stderr).toContain('Query 1: The start (-1, 5) is inside a barrier')
  expect(read('r.csv')).toBe('route,x,y\n2,2,5\n2,5,9\n2,8,5\n')
  expect(JSON.parse(read('r.geojson')).features).toMatchObject([
    { properties: { route: 1, length: null }, geometry: null },
    { properties: { route: 2, length: 10 }, geometry: { type: 'LineString', coordinates: json[1].path } },
  ])
  expect(read('r.svg')).toContain('<path d="M329.60,800.00 800.00,172.80 1270.40,800.00"/>')
})

test('a project gives its saved route, radius and stops, and flags override them', async () => {
  const routing = {
    start: [18, 9],
    goal: [9, 18],
    stops: [
      [2, 2],
      [2, 5],
    ],
    radius: 1,
    walls: false,
  }
  const { run } = setUp({
    'l.mwp': Buffer.concat([...serializeProject({ ...roomSketch({ loops: [L_ROOM] }), routing })]),
  })
  expect((await run('route l.mwp --json')).json[0].length).toBeCloseTo(16 + Math.PI / 2, 9)
  expect((await run('route l.mwp --radius 0 --json')).json[0].length).toBeCloseTo(2 * Math.sqrt(65), 9)
  expect((await run('tour l.mwp --json')).json[0].length).toBe(6)
})

test('a finished mesh is a map too', async () => {
  const { run } = setUp()
  await run('mesh square.poly -o square.msh')
  expect((await run('route square.msh --from 2,5 --to 8,5 --json')).json[0].length).toBe(6)
})

test('nearest measures around barriers', async () => {
  const { json } = await setUp().run('nearest square.poly --from 5,5 -k 2 --walls --json')
  expect(json).toEqual([
    {
      nodes: [
        { index: 5, point: [5, 9], distance: 4 },
        { index: 4, point: [5, 0], distance: 5 },
      ],
    },
  ])
})

test('tour gives both lengths, the order and the path', async () => {
  const { json } = await setUp({ 's.csv': 'x,y\n0,0\n4,0\n0,3\n' }).run('tour square.poly --stops s.csv --json')
  expect(json).toEqual([
    {
      length: 12,
      greedyLength: 12,
      order: [0, 2, 1],
      path: [
        [0, 0],
        [0, 3],
        [4, 0],
        [0, 0],
      ],
    },
  ])
})

test('--columns picks the columns of a stops file', async () => {
  const { run } = setUp({ 's.csv': 'a,b,c\n9,1,1\n3,1,4\n' })
  expect((await run('tour square.poly --stops s.csv --columns b,c --json')).json[0].length).toBe(6)
})

test('interpolate takes an attribute or a third coordinate as the value', async () => {
  const { run } = setUp({ 'at.csv': 'x,y\n1,2\n20,20\n', 'p.xyz': '0 0 0\n8 0 8\n0 8 8\n' })
  for (const input of ['square.poly', 'square.poly --smooth --walls', 'p.xyz']) {
    const { json, stderr } = await run(`interpolate ${input} --at at.csv --json`)
    expect(json).toEqual([
      { point: [1, 2], value: expect.closeTo(3, 9) },
      { point: [20, 20], value: null },
    ])
    expect(stderr).toContain('1 point is outside the mesh')
  }
})

test.each([
  ['route square.poly --from -1,5 --to 1,1 -o r.csv', 'startInsideBarrier'],
  ['route square.poly --from 1,1', 'usage'],
  ['route square.poly --from 1 --to 2,2', 'usage'],
  ['route square.poly --from 1,1 --queries q.csv', 'usage'],
  ['route square.poly --from 1,1 --to 2,2 --radius -1', 'usage'],
  ['route square.poly --from 1,1 --to 2,2 -o r.msh', 'unknownFormat'],
  ['route square.poly --queries q.csv -o q.csv', 'outputIsInput'],
  ['nearest square.poly --from 1,1 -k 0', 'usage'],
  ['tour square.poly', 'usage'],
])('%s is refused as %s', async (line, code) => {
  const { run, list } = setUp({ 'q.csv': 'x1,y1,x2,y2\n1,1,2,2\n' })
  expect(await run(`${line} --json`)).toMatchObject({ status: 2, json: [{ error: { code } }] })
  expect(list()).toEqual(['q.csv', 'square.poly'])
})
