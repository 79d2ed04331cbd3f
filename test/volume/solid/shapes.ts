// Solids that are hard to fill, as { points, faces }.
import { tetrahedralize } from '../../../src-worker/library'
import { seededRandom } from '../../support/random'
import { together, trianglesOf } from '../../support/solids'

const range = (count) => Array.from({ length: count }, (_, i) => i)

const circle = (sides, z, turn = 0, radius = 1) =>
  range(sides)
    .map((i) => (2 * Math.PI * i) / sides + turn)
    .map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle), z])

/** Its ends are fans of needles. With three sides and a twist it is Schönhardt's (1928), which needs another vertex. */
export const prism = (sides, twist = 0, height = 1) => ({
  points: [...circle(sides, 0), ...circle(sides, height, twist)],
  faces: [
    range(sides).reverse(),
    range(sides).map((i) => sides + i),
    ...range(sides).map((i) => [i, (i + 1) % sides, sides + ((i + 1) % sides), sides + i]),
  ],
})

export const cone = (sides, radius) => ({
  points: [...circle(sides, 0, 0, radius), [0, 0, 1]],
  faces: [range(sides).reverse(), ...range(sides).map((i) => [i, (i + 1) % sides, sides])],
})

/** A prism whose faces meet at `degrees` along one edge. */
export function wedge(degrees) {
  const base = [
    [0, 0],
    [1, 0],
    [1, Math.tan((degrees * Math.PI) / 180)],
  ]
  return { ...prism(3), points: [0, 1].flatMap((z) => base.map((at) => [...at, z])) }
}

/** Random cubes of a grid, with random diagonals. They touch along edges and at corners, and enclose cavities. */
export function voxels(seed, side = 4) {
  const random = seededRandom(seed)
  const places = range(side ** 3).map((i) => [i % side, Math.floor(i / side) % side, Math.floor(i / side ** 2)])
  const full = new Set(places.filter(() => random() < 0.6).map(String))
  const numbers = new Map()
  const numberOf = (at) => numbers.get(String(at)) ?? numbers.set(String(at), numbers.size).size - 1
  const faces = []
  for (const place of places.filter((at) => full.has(String(at)))) {
    for (const [axis, far] of range(6).map((i) => [i >> 1, i & 1])) {
      if (full.has(String(place.map((value, i) => value + (i === axis ? 2 * far - 1 : 0))))) continue
      const square = [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ].map((uv) => numberOf(place.map((value, i) => value + [far, ...uv][(i + 3 - axis) % 3])))
      faces.push(random() < 0.5 ? square : [...square.slice(1), square[0]])
    }
  }
  return { points: [...numbers.keys()].map((key) => key.split(',').map(Number)), faces, volume: full.size }
}

/**
 * The cells of random grid points' Delaunay mesh are dealt out to the void and to some materials, and these are the
 * faces between them: at all angles, and many in one plane.
 */
export function rubble(seed, { side = 4, count = 30, materials = 1 } = {}) {
  const random = seededRandom(seed)
  const corners = range(8).map((corner) => range(3).map((axis) => side * ((corner >> axis) & 1)))
  const places = [...corners, ...range(count).map(() => range(3).map(() => random.below(side + 1)))]
  const points = [...new Map(places.map((place) => [String(place), place])).values()]
  const { cells } = tetrahedralize({ points: points.flat() })
  const sides = new Map()
  for (const cell of range(cells.length / 4)) {
    const material = random.below(materials + 1)
    for (const apex of range(4)) {
      const face = String([...cells.subarray(4 * cell, 4 * cell + 4)].filter((_, i) => i !== apex).sort())
      sides.set(face, [material, ...(sides.get(face) ?? [0])])
    }
  }
  const faces = [...sides].filter(([, [one, other]]) => one !== other).map(([face]) => face.split(',').map(Number))
  return { points, faces }
}

/** Two slabs back to back, each with a rough top and a bottom that is a fan about its middle. */
export function slabs(seed, side = 4, gap = 0.01) {
  const random = seededRandom(seed)
  const at = (i, j) => i * (side + 1) + j
  const top = range((side + 1) ** 2).map((i) => [Math.floor(i / (side + 1)), i % (side + 1), 0.05 + 0.05 * random()])
  const rim = [(i) => at(i, 0), (j) => at(side, j), (i) => at(side - i, side), (j) => at(0, side - j)].flatMap(
    (along) => range(side).map(along),
  )
  const points = [...top, ...rim.map((point) => [top[point][0], top[point][1], 0]), [side / 2, side / 2, 0]]
  const faces = [
    ...range(side).flatMap((i) => range(side).map((j) => [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)])),
    ...rim.flatMap((point, i) => {
      const next = (i + 1) % rim.length
      return [
        [point, top.length + i, top.length + next, rim[next]],
        [points.length - 1, top.length + next, top.length + i],
      ]
    }),
  ]
  return together({ points, faces }, { points: points.map(([x, y, z]) => [x, y, -gap - z]), faces })
}

/** Sheared and stretched by whole numbers, which keeps planes exact and leaves little of the shape Delaunay. */
export function sheared(shape, seed, most = 4) {
  const random = seededRandom(seed)
  const steps = range(3).map(() => [1 + random.below(most), random.below(2 * most + 1) - most])
  const shear = ([x, y, z], [stretch, slope]) => [y, z, stretch * x + slope * y]
  return { ...shape, points: shape.points.map((point) => steps.reduce(shear, point)) }
}

/** A globe whose vertices lie at random distances from its centre. */
export function urchin(seed, rings = 6, sides = 9) {
  const random = seededRandom(seed)
  const latitudes = range(rings).map((ring) => (Math.PI * (ring + 1)) / (rings + 1))
  const globe = [
    ...latitudes.flatMap((angle) => circle(sides, Math.cos(angle), 0, Math.sin(angle))),
    [0, 0, 1],
    [0, 0, -1],
  ]
  const at = (ring, i) => ring * sides + (i % sides)
  return {
    points: globe
      .map((point) => [point, 0.05 + random() ** 2])
      .map(([point, radius]) => point.map((value) => value * radius)),
    faces: range(sides).flatMap((i) => [
      [rings * sides, at(0, i), at(0, i + 1)],
      [rings * sides + 1, at(rings - 1, i + 1), at(rings - 1, i)],
      ...range(rings - 1).map((ring) => [at(ring, i), at(ring + 1, i), at(ring + 1, i + 1), at(ring, i + 1)]),
    ]),
  }
}

/** Splits some triangles at a point on one of their edges and closes the crack with a cap, as exporters mend T-junctions. */
export function withCaps(shape, seed, count) {
  const random = seededRandom(seed)
  const points = [...shape.points]
  const faces = trianglesOf(shape)
  for (const t of new Set(range(count).map(() => random.below(faces.length)))) {
    const [a, b, c] = faces[t]
    const share = 0.1 + 0.8 * random()
    const inset = 10 ** -(6 + 8 * random())
    const on =
      points.push(
        points[a].map((value, i) => value + share * (points[b][i] - value) + inset * (points[c][i] - value)),
      ) - 1
    faces[t] = [a, b, on]
    faces.push([a, on, c], [on, b, c])
  }
  return { points, faces }
}

/** Turned at random, which leaves no four points exactly in one plane, then moved and passed through `round`. */
export function turned(shape, seed, round = (value) => value, offset = 0) {
  const random = seededRandom(seed)
  const angles = range(3).map(() => 2 * Math.PI * random())
  const turn = ([x, y, z], angle) => [
    z,
    x * Math.cos(angle) - y * Math.sin(angle),
    x * Math.sin(angle) + y * Math.cos(angle),
  ]
  return {
    ...shape,
    points: shape.points.map((point) => angles.reduce(turn, point).map((value) => round(value + offset))),
  }
}
