// Math.sin and Math.cos differ in their last bit between Node and Chromium, which is enough to change a refined mesh.
// These use only arithmetic that every engine rounds alike, so the editor and the command line write the same bytes.

/** π/2 in three parts, of which the first two are short enough to be multiplied by a count of quarter turns exactly. */
const QUARTER_HIGH = Math.fround(Math.PI / 2)
const QUARTER_MIDDLE = Math.PI / 2 - QUARTER_HIGH
const QUARTER_LOW = 6.123233995736766e-17

/** The Taylor series from its term of degree `first` on, divided by that term. Exact to rounding up to π/4. */
function series(square: number, first: number): number {
  let sum = 1
  for (let degree = first + 16; degree > first; degree -= 2) sum = 1 - (square * sum) / (degree * (degree - 1))
  return sum
}

function sineAhead(radians: number, quartersAhead: number): number {
  const quarters = Math.round(radians / (Math.PI / 2))
  const rest = radians - quarters * QUARTER_HIGH - quarters * QUARTER_MIDDLE - quarters * QUARTER_LOW
  const square = rest * rest
  const quadrant = (quarters + quartersAhead) & 3
  const value = quadrant & 1 ? 1 - (square / 2) * series(square, 2) : rest - ((rest * square) / 6) * series(square, 3)
  return quadrant & 2 ? -value : value
}

export const sinOf = (radians: number): number => sineAhead(radians, 0)

export const cosOf = (radians: number): number => sineAhead(radians, 1)

/** In a radian. */
export const DEGREES = 180 / Math.PI
