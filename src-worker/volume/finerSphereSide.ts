// The sphere test in about 106 bits. Points that lie on a sphere, a cylinder or a slanted plane but for rounding are
// beyond the first filter at nearly every test, and this settles them many times faster than exact arithmetic does.
// Each number is the sum of two doubles (Dekker 1971), and is named by its place in `high` and `low`.

/** Well above the error of the longest chain of operations here, as a share of the size of the terms. */
const ERROR_SQUARED = 1e-28 ** 2
const UNDERFLOW = 1e-290
const SPLITTER = 2 ** 27 + 1

/** Four rows of x, y and z, from e to the other points. */
const [A, B, C, D] = [0, 3, 6, 9]
const Z = 2
const [AB, BC, CD, DA, AC, BD, MINOR, LIFT, DETERMINANT] = [12, 13, 14, 15, 16, 17, 18, 19, 20]
const high = new Float64Array(DETERMINANT + 1)
const low = new Float64Array(DETERMINANT + 1)

function setDifference(to: number, xyz: Float64Array, i: number, j: number): void {
  const difference = (high[to] = xyz[i] - xyz[j])
  const taken = xyz[i] - difference
  low[to] = xyz[i] - (difference + taken) + (taken - xyz[j])
}

function clear(number: number): void {
  high[number] = low[number] = 0
}

/** to += sign · u · v */
function addProduct(to: number, sign: number, u: number, v: number): void {
  const a = sign * high[u]
  const b = high[v]
  const aHead = SPLITTER * a - (SPLITTER * a - a)
  const bHead = SPLITTER * b - (SPLITTER * b - b)
  const product = a * b
  const productError = aHead * bHead - product + aHead * (b - bHead) + (a - aHead) * bHead + (a - aHead) * (b - bHead)
  const sum = high[to] + product
  const taken = sum - high[to]
  const sumError = high[to] - (sum - taken) + (product - taken)
  high[to] = sum
  low[to] += sumError + productError + (a * low[v] + sign * low[u] * b)
}

function setCross(to: number, p: number, q: number): void {
  clear(to)
  addProduct(to, 1, p, q + 1)
  addProduct(to, -1, q, p + 1)
}

/** The determinant of three rows: the z of each times the cross of the other two, the middle term with `sign`. */
function setMinor(p: number, pCross: number, sign: number, q: number, qCross: number, r: number, rCross: number): void {
  clear(MINOR)
  addProduct(MINOR, 1, p + Z, pCross)
  addProduct(MINOR, sign, q + Z, qCross)
  addProduct(MINOR, 1, r + Z, rCross)
}

/** Adds a row's squared length times MINOR to the determinant. */
function addTerm(sign: number, row: number): void {
  clear(LIFT)
  for (let axis = 0; axis < 3; axis++) addProduct(LIFT, 1, row + axis, row + axis)
  addProduct(DETERMINANT, sign, LIFT, MINOR)
}

/** Like `quickSphereSide`: the sign where it is sure, and otherwise 0. */
export function finerSphereSide(xyz: Float64Array, a: number, b: number, c: number, d: number, e: number): number {
  for (let axis = 0; axis < 3; axis++) {
    setDifference(A + axis, xyz, 3 * a + axis, 3 * e + axis)
    setDifference(B + axis, xyz, 3 * b + axis, 3 * e + axis)
    setDifference(C + axis, xyz, 3 * c + axis, 3 * e + axis)
    setDifference(D + axis, xyz, 3 * d + axis, 3 * e + axis)
  }
  setCross(AB, A, B)
  setCross(BC, B, C)
  setCross(CD, C, D)
  setCross(DA, D, A)
  setCross(AC, A, C)
  setCross(BD, B, D)
  clear(DETERMINANT)
  setMinor(D, AB, 1, A, BD, B, DA)
  addTerm(1, C)
  setMinor(A, BC, -1, B, AC, C, AB)
  addTerm(-1, D)
  setMinor(B, CD, -1, C, BD, D, BC)
  addTerm(1, A)
  setMinor(C, DA, 1, D, AC, A, CD)
  addTerm(-1, B)
  let size = 0
  for (let i = 0; i < 12; i++) size += high[i] * high[i]
  const determinant = high[DETERMINANT] + low[DETERMINANT]
  const squared = size * size
  return determinant * determinant > squared * squared * size * ERROR_SQUARED + UNDERFLOW ? Math.sign(determinant) : 0
}
