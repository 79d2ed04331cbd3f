import { expect, test } from 'vitest'
import { meshSketch } from '../../../src-worker/project/meshSketch'
import { withNames } from '../../../src-worker/project/solid/names'
import { outlineOf } from '../../../src-worker/project/solid/outline'
import { prepareSketch } from '../../../src-worker/project/solid/surfaceOf'
import { about } from '../../support/about'
import { areasByLabel, box, cube, solidSketch, together, volumesByLabel } from '../../support/solids'

const outlined = (sketch) => outlineOf(sketch, prepareSketch(sketch))
const volumeOf = (sketch) => Object.values(volumesByLabel(meshSketch(sketch))).reduce((sum, volume) => sum + volume)

test('each face of a box is a patch with a border of four edges', () => {
  const { patches } = outlined(solidSketch(box([0, 0, 0], [1, 2, 3])))
  expect(patches.map(({ border }) => border.length / 2)).toEqual([4, 4, 4, 4, 4, 4])
  expect(patches.map(({ bounds }) => bounds)).toContainEqual({ min: [0, 0, 3], max: [1, 2, 3] })
})

test('the place of each room takes a seed that turns it from body to hole, or from hole to body', () => {
  const sketch = solidSketch(together(cube(0, 10), cube(1, 9), cube(2, 5)))
  const { rooms } = outlined(sketch)
  expect(rooms.map(({ isHole, label, bounds }) => [isHole, label, bounds.max[0]])).toEqual([
    [false, 1, 10],
    [false, 2, 5],
    [true, 0, 9],
  ])
  const turned = rooms.map(({ at, isHole }) => ({ ...sketch, bodySeeds: [{ at, hole: !isHole }] }))
  expect(turned.map(volumeOf)).toEqual(about([27, 488, 1000]))
  const { room, seeds, isHole } = outlined(turned[0]).rooms.find(({ bounds }) => bounds.max[0] === 10)
  expect([room, seeds, isHole]).toEqual([rooms[0].room, [0], true])
})

test('the names of a body that is made a hole, and of its faces, pass to nothing else', () => {
  const pair = solidSketch(together(cube(0, 1), cube(2, 4)))
  const faced = withNames(pair, 'facet', [{ name: 'lid', at: [0.5, 0.5, 1] }])
  const named = withNames(faced, 'cell', [{ name: 'steel', at: [0.5, 0.5, 0.5] }])
  expect(named.labels.map(({ number }) => number)).toEqual([1, 1])
  const mesh = meshSketch({ ...named, bodySeeds: [{ ...named.bodySeeds[0], hole: true }] })
  expect([mesh.facetLabels.includes(1), mesh.cellLabels.includes(1)]).toEqual([false, false])
  expect(mesh.warnings.map(({ code }) => code)).toContain('seedOutside')
})

test('a name that gives way to another passes to no other patch', () => {
  const namings = ['first', 'second'].map((name) => ({ name, at: [0.5, 0.5, 3] }))
  const areas = areasByLabel(meshSketch(withNames(solidSketch(box([0, 0, 0], [1, 2, 3])), 'facet', namings)))
  expect([areas[1], areas[2]]).toEqual([undefined, expect.closeTo(2)])
})
