// `checkedFill` finds vertices that are doubled or hanging where a solid touches itself along an edge.
import { expect, onTestFinished, test, vi } from 'vitest'
import { pointCount } from '../../../src-worker/geometry/mesh'
import { cellVolumes } from '../../../src-worker/volume/cellMeasures'
import { fillSolid } from '../../../src-worker/volume/solid/fillSolid'
import { Seams } from '../../../src-worker/volume/solid/seams/seams'
import { seeds } from '../../support/random'
import { box, together } from '../../support/solids'
import { checkedFill, codesOf, surfaceOfShape } from './checks'
import { unjoinedEdges } from './hanging'
import { rubble, sheared, turned, voxels } from './shapes'

const blockAndLath = together(box([0, 0, 0], [1, 1, 1]), box([1, 1, 0], [1.1, 1.1, 1]))

const heightsOnSeam = ({ points }) =>
  seeds(points.length / 3)
    .filter((point) => points[3 * point] === 1 && points[3 * point + 1] === 1)
    .map((point) => points[3 * point + 2])

test('a block takes the vertices that a thin lath needs on the edge that they share', () => {
  const mesh = checkedFill(surfaceOfShape(blockAndLath), { radiusEdge: 1.5 }, 1e-12)
  expect(heightsOnSeam(mesh).length).toBeGreaterThan(6)
  expect(mesh.warnings).toEqual([])
})

test('vertices that one side cannot take are reported, each with its place', () => {
  const stitch = vi.spyOn(Seams.prototype, 'stitch').mockReturnValue([])
  onTestFinished(() => stitch.mockRestore())
  const surface = surfaceOfShape(blockAndLath)
  const mesh = fillSolid(surface, { radiusEdge: 1.5 })
  expect(unjoinedEdges(mesh, surface)).toHaveLength(1)
  const added = heightsOnSeam(mesh).filter((z) => z > 0 && z < 1)
  expect(mesh.warnings.find(({ code }) => code === 'hangingVertex').at).toEqual(added.toSorted().map((z) => [1, 1, z]))
})

test('the limits on volume and on vertices hold there too', () => {
  const surface = surfaceOfShape(blockAndLath)
  expect(Math.max(...cellVolumes(checkedFill(surface, { maxVolume: 1e-3 })))).toBeLessThanOrEqual(1e-3)
  const stopped = checkedFill(surface, { size: 0.1, maxVertices: 300 })
  expect([stopped.complete, pointCount(stopped) <= 300]).toEqual([false, true])
})

test.each([{}, { radiusEdge: 1.5 }, { size: 0.3 }])(
  'a ridge rests on the middle of a flat face, with %j',
  (options) => {
    // prettier-ignore
    const points = [[-1, 0, 0], [1, 0, 0], [0, -0.2, 1], [0, 0.2, 1], [-2, -0.3, 0], [2, -0.3, 0], [2, 0.3, 0], [-2, 0.3, 0], [0, 0, -1]]
    // prettier-ignore
    const faces = [
    [0, 1, 2], [1, 0, 3], [0, 2, 3], [1, 3, 2],
    [4, 5, 1, 0], [6, 7, 0, 1], [5, 6, 1], [7, 4, 0], [5, 4, 8], [6, 5, 8], [7, 6, 8], [4, 7, 8],
  ]
    expect(codesOf(checkedFill(surfaceOfShape({ points, faces }), options))).not.toContain('hangingVertex')
  },
)

test.each(seeds(4))('seams at every angle are joined, plain and refined, seed %i', (seed) => {
  for (const shape of [sheared(rubble(seed), seed, 2), turned(voxels(seed, 3), seed)]) {
    const surface = surfaceOfShape(shape)
    for (const options of [{}, { keepBoundary: true }, { radiusEdge: 1.5 }, { maxVolume: 0.05 }])
      expect(codesOf(checkedFill(surface, options))).not.toContain('hangingVertex')
  }
})
