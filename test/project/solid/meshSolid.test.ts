import { expect, test } from 'vitest'
import { attempt } from '../../../src-worker/geometry/problem'
import { tetrahedralize } from '../../../src-worker/library'
import { measureOf, qualityOf } from '../../../src-worker/project/meshReport'
import { meshSketch } from '../../../src-worker/project/meshSketch'
import { parseProject, serializeProject } from '../../../src-worker/project/projectFile'
import { findVolumeFaults } from '../../../src-worker/volume/meshFaults'
import { about } from '../../support/about'
import { meshwright, scratchFolder } from '../../support/cli'
import {
  areasByLabel,
  binaryStl,
  box,
  cube,
  solidSketch,
  together,
  trianglesOf,
  volumesByLabel,
} from '../../support/solids'

const HOLLOW = together(cube(0, 3), cube(1, 2))
const TWO_BODIES = together(box(), box([1, 0, 0], [3, 1, 1]))
const NAMED = solidSketch(TWO_BODIES, {
  patchSeeds: [{ at: [3, 0.5, 0.5], label: 20, size: 0.4 }],
  bodySeeds: [{ at: [2, 0.5, 0.5], label: 9 }],
  labels: [
    { of: 'facet', number: 20, name: 'tip' },
    { of: 'cell', number: 9, name: 'steel' },
  ],
})

test.each([{}, { order: 2 }, { maxVolume: 0.2 }])('the library fills faces with %j', (options) => {
  const points = HOLLOW.points.flat()
  const mesh = tetrahedralize({ points, faces: Uint16Array.from(trianglesOf(HOLLOW).flat()) }, options)
  expect(findVolumeFaults(mesh)).toEqual([])
  expect([mesh.order, measureOf(mesh)]).toEqual([options.order ?? 1, expect.closeTo(26, 9)])
  expect([...mesh.points.subarray(0, points.length)]).toEqual(points)
  expect(Object.values(areasByLabel(mesh))).toEqual(about([9, 9, 9, 9, 9, 9, 1, 1, 1, 1, 1, 1]))
})

test('the option hull takes a surface as its points, and points alone are refined as their hull', () => {
  expect(measureOf(meshSketch(solidSketch(HOLLOW, { settings: { hull: true } })))).toBeCloseTo(27, 9)
  const mesh = tetrahedralize({ points: HOLLOW.points.flat() }, { maxVolume: 0.2 })
  expect([measureOf(mesh), qualityOf(mesh).maxVolume <= 0.2]).toEqual([expect.closeTo(27, 9), true])
  expect([...new Set([...mesh.cellLabels, ...mesh.facetLabels])]).toEqual([0])
})

test('seeds label patches and bodies, and a label changes no cell', () => {
  const mesh = meshSketch(NAMED)
  expect(volumesByLabel(mesh)).toEqual(about({ 1: 1, 9: 2 }))
  expect(areasByLabel(mesh)[20]).toBeCloseTo(1, 9)
  expect(mesh.facetLabels.filter((label) => label === 20).length).toBeGreaterThan(8)
  expect(meshSketch({ ...NAMED, bodySeeds: [], patchSeeds: [{ at: [3, 0.5, 0.5], size: 0.4 }] }).cells).toEqual(
    mesh.cells,
  )
})

test('added points get values', () => {
  const height = ([x, y, z]) => x + 2 * y + 3 * z
  const { points, pointValues } = meshSketch(
    solidSketch(HOLLOW, { pointValues: [HOLLOW.points.map(height)], settings: { size: 1 } }),
  )
  expect(pointValues[0].length).toBeGreaterThan(50)
  expect([...pointValues[0]]).toEqual(
    about(Array.from(pointValues[0], (_, point) => height(points.subarray(3 * point)))),
  )
})

test.each([{ minAngle: 20 }, { extrude: 1 }, { method: 'trsph1' }, { radiusEdge: 1 }])(
  '%j is refused for a solid',
  (settings) => {
    expect(attempt(() => meshSketch(solidSketch(box(), { settings }))).problem.code).toBe('badOption')
  },
)

test('a project keeps its surface, and a damaged one is refused', () => {
  const sketch = { ...NAMED, surface: { ...NAMED.surface, labels: trianglesOf(TWO_BODIES).map((_, t) => t >> 1) } }
  const text = Buffer.concat([...serializeProject(sketch)]).toString()
  const refusal = (good, bad) => attempt(() => parseProject(Buffer.from(text.replace(good, bad)))).problem.message
  expect(parseProject(Buffer.from(text))).toEqual(sketch)
  expect(refusal('0,4,6,', '0,4,16,')).toContain('triangles[2], there is no point 16')
  expect(refusal('0,4,6,', '')).toContain('one label a triangle')
  expect(refusal('"dimension": 3', '"dimension": 2')).toContain('needs the dimension 3')
})

test('the command line names parts, keeps them in a project and gives them to every solver format', async () => {
  const folder = scratchFolder({ 'part.stl': binaryStl(TWO_BODIES) })
  const names = ['--patch', 'ends=-1,.5,.5', '--patch', 'ends=3,.5,.5', '--body', 'steel=2,.5,.5']
  expect((await meshwright('convert', folder.path('part.stl'), ...names, '-o', folder.path('part.mwp'))).status).toBe(0)
  const [report] = (await meshwright('check', folder.path('part.mwp'), '--json')).json
  expect(report.labels.filter(({ name }) => name)).toMatchObject([{ name: 'steel' }, { name: 'ends', count: 4 }])
  const outputs = ['part.msh', 'part.inp', 'part.su2']
  await meshwright('mesh', folder.path('part.mwp'), ...outputs.flatMap((name) => ['-o', folder.path(name)]))
  for (const name of outputs) expect(folder.read(name), name).toMatch(/\bends\b/)
})

test('the command line refuses a broken solid, and a picture of a sweep, and writes nothing', async () => {
  const folder = scratchFolder({
    'open.stl': binaryStl({ ...box(), faces: box().faces.slice(1) }),
    'flat.xyz': '0 0\n1 0\n0 1\n',
  })
  const open = await meshwright('mesh', folder.path('open.stl'), '-o', folder.path('a.msh'), '--json')
  expect([open.status, open.json[0].error.code, open.json[0].error.at.length]).toEqual([2, 'openSurface', 8])
  expect((await meshwright('mesh', folder.path('flat.xyz'), '--extrude', 1, '-o', folder.path('a.svg'))).status).toBe(2)
  expect(folder.list()).toEqual(['flat.xyz', 'open.stl'])
})
