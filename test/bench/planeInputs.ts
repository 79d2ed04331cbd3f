import { rings } from '../support/plane'
import { seededRandom } from '../support/random'

function pointsBy(count, place) {
  const [points, random] = [new Float64Array(2 * count), seededRandom(3)]
  for (let i = 0; i < count; i++) points.set(place(random, i), 2 * i)
  return points
}

const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)]
const grid = (spacing) => (count) => {
  const side = Math.round(Math.sqrt(count))
  return pointsBy(count, (_, i) => [(i % side) * spacing, Math.floor(i / side) * spacing])
}

export const POINT_SETS = {
  'in clusters of many sizes': (count) =>
    pointsBy(count, (random, i) => {
      const [x, y] = polar(10 ** -(2 + (i % 5)) * Math.sqrt(-Math.log(1 - random())), 2 * Math.PI * random())
      return [x + Math.sin(i % 50), y + Math.sin(7 * (i % 50))]
    }),
  'on an integer grid': grid(1),
  'on a grid of tenths': grid(0.1),
  'near a circle': (count) => pointsBy(count, (random) => polar(1 + 1e-9 * random(), 2 * Math.PI * random())),
  'on a circle, but for rounding': (count) => pointsBy(count, (random) => polar(1, 2 * Math.PI * random())),
  'near a line': (count) => pointsBy(count, (random) => ((x) => [x, 0.7 * x + 1e-9 * random()])(random())),
}

export const SEGMENT_SETS = {
  'in a ragged outline': (count) =>
    rings(
      pointsBy(count, (random, i) =>
        polar(1 + (60 * random()) / count + 0.2 * Math.sin((80 * Math.PI * i) / count), (2 * Math.PI * i) / count),
      ),
    ),
  'scattered among as many points': (count) => {
    const side = Math.ceil(Math.sqrt(count))
    const points = pointsBy(3 * count, (random, i) => {
      const cell = i % count
      return [(cell % side) + 0.98 * random(), Math.floor(cell / side) + 0.98 * random()]
    })
    return { points, segments: Array.from({ length: 2 * count }, (_, i) => (i >> 1) + (i % 2) * count) }
  },
}

/** Polygons whose sides cross many Delaunay edges. */
export const POLYGONS = {
  comb: (count) => {
    const random = seededRandom(5)
    const tooth = (i) => [i + 0.1 * random(), random(), i + 0.2 + 0.1 * random(), 2 + 40 * random()]
    return rings([-1, -1, ...Array.from({ length: count / 2 - 1 }, (_, i) => tooth(i)).flat(), count / 2, -1.5])
  },
  spiral: (count) => {
    const random = seededRandom(6)
    const corner = (i, offset) =>
      polar(2 + offset + 0.01 * random() + i / 5, (2 * Math.PI * (i + 0.4 * Math.log(1 + i / 50))) / 5)
    const arm = (offset) => Array.from({ length: count / 2 }, (_, i) => corner(i, offset))
    return rings([...arm(0.2), ...arm(0).reverse()].flat())
  },
  'ragged outline': SEGMENT_SETS['in a ragged outline'],
}
