import { readSketch } from '../../../src-worker/formats/readers'
import { attempt } from '../../../src-worker/geometry/problem'

export const bytesOf = (content) => (typeof content === 'string' ? new TextEncoder().encode(content) : content)

export const fileOf = (name, content, companions = {}) => ({
  name,
  bytes: bytesOf(content),
  companion: (other) => companions[other] && bytesOf(companions[other]),
})

export const read = (name, content, options = {}, companions = {}) =>
  readSketch(fileOf(name, content, companions), options)

/** The problem that a file is refused with. */
export function refusal(name, content, options = {}, companions = {}) {
  const outcome = attempt(() => read(name, content, options, companions))
  if (outcome.ok) throw new Error(`${name} was not refused`)
  return outcome.problem
}
