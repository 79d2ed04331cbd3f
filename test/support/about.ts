import { expect } from 'vitest'

/** A list or a table of numbers, for `toEqual` to compare but for rounding. */
export const about = (values, digits = 9) =>
  Array.isArray(values)
    ? values.map((value) => expect.closeTo(value, digits))
    : Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, digits)]))
