import { expect, test } from 'vitest'
import { cross, dot, minus } from '../../../src-worker/geometry/vector'
import { findCrossings, trianglesCross } from '../../../src-worker/volume/surface/crossings'
import { NearPairs } from '../../../src-worker/volume/surface/nearPairs'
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
  const found = findCrossings(new NearPairs(surface), Infinity)
  expect(expected.length).toBeGreaterThan(500)
  expect(found.map((pair) => pair.sort((a, b) => a - b).join(' ')).sort()).toEqual(expected.sort())
})

/** A slanted cylinder far from the origin, with one cap a fan about its centre and the other about a vertex of its rim. */
function cylinder(sides) {
  const rim = (z) =>
    seeds(sides).map((i) => [Math.cos((2 * Math.PI * i) / sides), Math.sin((2 * Math.PI * i) / sides), z])
  const triangles = seeds(sides).flatMap((i) => {
    const j = (i + 1) % sides
    return [i, j, sides + j, i, sides + j, sides + i, j, i, 2 * sides, ...(i && j ? [sides, sides + i, sides + j] : [])]
  })
  const slanted = ([x, y, z]) => [1e3 + (2 * x - y + 2 * z) / 3, (2 * x + 2 * y - z) / 3, (2 * y + 2 * z - x) / 3]
  return {
    points: Float64Array.from([...rim(0), ...rim(3), [0, 0, 0]].flatMap(slanted)),
    triangles: Uint32Array.from(triangles),
  }
}

test('fans and long slanted strips cost a few tests a triangle', () => {
  const surface = cylinder(4000)
  let tests = 0
  new NearPairs(surface).forEach(
    () => tests++,
    () => true,
  )
  expect(tests / (surface.triangles.length / 3)).toBeLessThan(100)
})

test.each(seeds(3))('and no crossing among them is missed, seed %i', (seed) => {
  const surface = cylinder(300)
  const random = seededRandom(seed)
  const { points } = surface
  // A vertex that passes a few of its neighbours folds its fan and its strip.
  for (const point of seeds(5).map(() => 2 + random.below(590))) {
    const ahead = point + 1 + random.below(4)
    for (const axis of seeds(3))
      points[3 * point + axis] = 0.7 * points[3 * ahead + axis] + 0.3 * points[3 * ahead + 3 + axis]
  }
  const all = seeds(surface.triangles.length / 3)
  const expected = all.flatMap((one) =>
    all.slice(one + 1).flatMap((other) => (trianglesCross(surface, one, other) ? `${one},${other}` : [])),
  )
  const found = findCrossings(new NearPairs(surface), Infinity).map((pair) => String(pair.sort((a, b) => a - b)))
  expect(expected.length).toBeGreaterThan(0)
  expect(found.sort()).toEqual(expected.sort())
})
