import { expect } from 'vitest'
import { readSketch } from '../../../src-worker/formats/reading'
import { attempt } from '../../../src-worker/geometry/problem'
import { boundsOf } from '../../../src-worker/geometry/vector'
import { measureOf } from '../../../src-worker/project/meshReport'
import { meshSketch } from '../../../src-worker/project/meshSketch'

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

export const meshOf = (sketch, settings = {}) =>
  meshSketch({ ...sketch, settings: { ...sketch.settings, ...settings } })

/** A plane mesh's area, and its holes by Euler's formula: parts − holes = vertices − edges + triangles. */
export function measuresOf(mesh) {
  const { cells } = mesh
  const parents = new Map([...cells].map((vertex) => [vertex, vertex]))
  const rootOf = (vertex) => {
    while (parents.get(vertex) !== vertex) parents.set(vertex, (vertex = parents.get(parents.get(vertex))))
    return vertex
  }
  const edges = new Set()
  cells.forEach((a, corner) => {
    const b = cells[corner % 3 === 2 ? corner - 2 : corner + 1]
    edges.add(Math.min(a, b) * 2 ** 26 + Math.max(a, b))
    parents.set(rootOf(a), rootOf(b))
  })
  const parts = new Set([...parents.keys()].map(rootOf)).size
  return { area: measureOf(mesh), parts, holes: parts - (parents.size - edges.size + cells.length / 3) }
}

export const measured = (name, content, options = {}) => measuresOf(meshOf(read(name, content, options).sketch))

/** Curves are cut into chords, so an area and a box are met to within a fraction of a percent. */
export function expectShape(mesh, { area, bounds, ...counts }) {
  const measures = measuresOf(mesh)
  expect(Math.abs(measures.area / area - 1), `area ${measures.area}`).toBeLessThan(0.002)
  expect(measures).toMatchObject(counts)
  const { min, max } = boundsOf(mesh.points, 2)
  if (bounds) expect([...min, ...max]).toEqual(bounds.map((bound) => expect.closeTo(bound, 1.7)))
}
