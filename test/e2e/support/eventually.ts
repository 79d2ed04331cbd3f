import { expect } from 'vitest'

/** `expect.poll`, with the patience that a busy machine without a graphics card needs. */
export const eventually = (read) => expect.poll(read, { timeout: 15_000 })
