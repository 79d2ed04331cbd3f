import { expect, test } from 'vitest'
import { inSphere, volumeSign } from '../../src-worker/geometry/predicates'
import { finerSphereSide } from '../../src-worker/volume/finerSphereSide'
import { enspheres, orient, sphereSide } from '../../src-worker/volume/signs'
import { wideInSphere, wideVolumeSign } from '../../src-worker/volume/wideSigns'
import { randomPoints, seededRandom, seeds } from '../support/random'
import { crowdedPoints } from '../support/space'

/** Five points within rounding of one sphere, the first four of them also of one plane when `flat`. */
function nearlyTied(seed, flat) {
  const random = seededRandom(seed)
  const onSphere = (_, i) => {
    const [around, up] = [6.28 * random(), flat && i < 4 ? 0.4 : 3 * random() - 1.5]
    const [x, y, z] = [Math.cos(around) * Math.cos(up), Math.sin(around) * Math.cos(up), Math.sin(up)]
    return [0.6 * x + 0.8 * z, y, 0.6 * z - 0.8 * x]
  }
  return Float64Array.from(Array.from({ length: 5 }, onSphere).flat())
}

test('filters, shortcuts and whole numbers all agree with the exact predicates', () => {
  const cases = seeds(600).flatMap((seed) => [
    nearlyTied(seed, true),
    nearlyTied(seed, false),
    crowdedPoints(5, seed, 3),
    crowdedPoints(5, seed, 5).map((x) => 1000 + x * [1 / 1024, 1, 96, 0.1][seed % 4]),
    // One coordinate is a last place off the lattice.
    crowdedPoints(5, seed, 3).map((x, i) => 1 + x + (i === seed % 15 ? 2 ** -51 : 0)),
  ])
  for (const xyz of cases) {
    const [volume, side] = [Math.sign(volumeSign(xyz, 0, 1, 2, 3)) + 0, Math.sign(inSphere(xyz, 0, 1, 2, 3, 4)) + 0]
    const signs = [orient, wideVolumeSign, sphereSide, wideInSphere].map(
      (sign) => Math.sign(sign(xyz, 0, 1, 2, 3, 4)) + 0,
    )
    expect(signs).toEqual([volume, volume, side, side])
    if (volume > 0 && side !== 0) expect(enspheres(xyz, 0, 1, 2, 3, 4)).toBe(side > 0)
  }
})

test('the second filter settles points that rounding alone keeps off one sphere', () => {
  for (const xyz of seeds(200).map((seed) => nearlyTied(seed, false))) {
    expect(finerSphereSide(xyz, 0, 1, 2, 3, 4)).toBe(Math.sign(inSphere(xyz, 0, 1, 2, 3, 4)))
  }
})

test('and never takes a tie for a sign', () => {
  for (const seed of seeds(200)) {
    const [x, y, z] = randomPoints(1, seed, 3)
    expect(finerSphereSide(Float64Array.of(x, y, z, y, -z, x, -z, x, y, y, x, -z, -x, z, y), 0, 1, 2, 3, 4)).toBe(0)
  }
})

test.each([2 ** -1070, 2 ** -300, 2 ** 300, 2 ** 1020])('signs survive a scale of %d', (scale) => {
  const xyz = Float64Array.of(0, 0, 0, 4, 0, 0, 0, 4, 0, 0, 0, 4, 1, 1, 1, 5, 5, 5).map((x) => x * scale)
  expect(orient(xyz, 0, 1, 2, 3)).toBeGreaterThan(0)
  expect([enspheres(xyz, 0, 1, 2, 3, 4), enspheres(xyz, 0, 1, 2, 3, 5)]).toEqual([true, false])
})
