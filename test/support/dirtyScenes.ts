/** Makers of segment soups whose crossings rounding cannot keep apart. Each takes a seeded random and a count. */
export const DIRTY_SCENES = {
  'nearly through one point': (random, count) => {
    const spread = 10 ** -(13 + 4 * random())
    return soup(count, () => {
      const [angle, x, y] = [Math.PI * random(), 0.3 + spread * random(), 0.7 + spread * random()]
      return [x - Math.cos(angle), y - Math.sin(angle), x + Math.cos(angle), y + Math.sin(angle)]
    })
  },
  'at tiny angles': (random, count) => {
    const [spread, slope] = [10 ** -(12 + 5 * random()), [0, 1, random(), 7][random.below(4)]]
    const on = (x) => [x, slope * x + 0.1 + spread * random()]
    return soup(count, (i) =>
      i % 7 === 6 ? [random(), -9, random(), 9] : [...on(0.3 * random()), ...on(1 - 0.3 * random())],
    )
  },
  'a few last places long': (random, count) =>
    soup(count, () => Array.from({ length: 4 }, () => 1 + random.below(24) * Number.EPSILON)),
  'on a decimal grid at map coordinates': (random, count) =>
    soup(count, () => [5e5, 6e6, 5e5, 6e6].map((origin) => origin + random.below(7) * 0.001)),
  'of all sizes at once': (random, count) =>
    soup(count, () => Array.from({ length: 4 }, () => (random() - 0.5) * 10 ** (60 * random() - 30))),
}

function soup(count, makeSegment) {
  const points = Array.from({ length: count }, (_, i) => makeSegment(i)).flat()
  return { points, segments: Array.from({ length: 2 * count }, (_, i) => i) }
}
