/** A seeded stream of numbers in [0, 1) with 53 random bits each. */
export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b9)
  const word = () => {
    state = (state + 0x9e3779b9) | 0
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
    return (mixed ^ (mixed >>> 16)) >>> 0
  }
  const random = () => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53
  return Object.assign(random, { below: (limit) => Math.floor(random() * limit) })
}

export const seeds = (count) => Array.from({ length: count }, (_, seed) => seed)

export const randomPoints = (count, seed = 1, dimension = 2) =>
  Float64Array.from({ length: count * dimension }, seededRandom(seed))
