import { expect, test } from 'vitest'
import { cross, dot, minus } from '../../../src-worker/geometry/vector'
import { BoxTree } from '../../../src-worker/volume/surface/boxTree'
import { findCrossings, trianglesCross } from '../../../src-worker/volume/surface/crossings'
import { viewingAxis } from '../../../src-worker/volume/surface/triangles'
import { seededRandom, seeds } from '../../support/random'

/** Cuts one triangle by the five half-spaces that make the other. Whole numbers, with a divisor last, keep it exact. */
function commonPart(one, other) {
  const normal = cross(minus(other[1], other[0]), minus(other[2], other[0]))
  const inward = other.map((corner, i) => [cross(normal, minus(other[(i + 1) % 3], corner)), corner])
  let polygon = one.map((corner) => [...corner, 1].map(BigInt))
  for (const [direction, origin] of [[normal, other[0]], [minus([0, 0, 0], normal), other[0]], ...inward]) {
    const plane = [...direction, -dot(direction, origin)].map(BigInt)
    const height = (point) => point.reduce((sum, value, i) => sum + value * plane[i], 0n)
    polygon = polygon.flatMap((p, i, all) => {
      const q = all[(i + 1) % all.length]
      const [hp, hq] = [height(p), height(q)]
      const between = p.map((value, axis) => (hp * q[axis] - hq * value) * (hp > 0n ? 1n : -1n))
      return [...(hp >= 0n ? [p] : []), ...(hp * hq < 0n ? [between] : [])]
    })
  }
  return polygon.map((point) => point.slice(0, 3).map((value) => Number(value) / Number(point[3])))
}

function slowCross(one, other) {
  const shared = one.filter((corner) => other.includes(corner))
  const strays = (at) => {
    const offset = shared.length > 0 && minus(at, shared[0])
    return !offset || Math.hypot(...(shared.length === 1 ? offset : cross(offset, minus(shared[1], shared[0])))) > 1e-9
  }
  return commonPart(one, other).some(strays)
}

function gridTriangles(random, count, [width, depth, height]) {
  const grid = seeds(width * depth * height).map((i) => [
    i % width,
    Math.floor(i / width) % depth,
    Math.floor(i / width / depth),
  ])
  // The shear keeps the ties and tilts them off the axes.
  const places = grid.map(([x, y, z]) => [x, y, z + x + 2 * y])
  const points = Float64Array.from(places.flat())
  const chosen = new Map()
  while (chosen.size < count) {
    const corners = seeds(3).map(() => random.below(places.length))
    if (viewingAxis(points, ...corners) >= 0) chosen.set([...corners].sort().join(), corners)
  }
  const triangles = [...chosen.values()]
  return {
    points,
    triangles: Uint32Array.from(triangles.flat()),
    corners: triangles.map((ids) => ids.map((id) => places[id])),
  }
}

test.each([[[3, 3, 3]], [[4, 4, 1]], [[4, 2, 2]]])('crossings on a grid of %j are those of clipping', (sizes) => {
  const surface = gridTriangles(seededRandom(sizes[0]), 110, sizes)
  const expected = []
  for (const one of surface.corners.keys()) {
    for (let other = one + 1; other < surface.corners.length; other++) {
      const crosses = slowCross(surface.corners[one], surface.corners[other])
      if (crosses) expected.push(`${one} ${other}`)
      if (trianglesCross(surface, other, one) !== crosses)
        expect.fail(JSON.stringify([surface.corners[one], surface.corners[other]]))
    }
  }
  const found = findCrossings(surface, new BoxTree(surface.points, surface.triangles, 3), Infinity)
  expect(expected.length).toBeGreaterThan(500)
  expect(found.map((pair) => pair.sort((a, b) => a - b).join(' ')).sort()).toEqual(expected.sort())
})
