// Small meshes with every kind of label, for the tests of what is written and read.
import { readFinishedMesh } from '../../src-worker/formats/reading'
import { meshWriters } from '../../src-worker/formats/formats'
import { nodesPerCell, nodesPerFacet } from '../../src-worker/geometry/mesh'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import { gridPoints } from './space'

/**
 *  5-----4-----3     Steel of area 3 on the left, about the hole 6 7 8 9, and rubber of area 4 on the right.
 *  | 9-8 |     |     The left side is the inlet, the right has a number alone, and 1-4 is the joint.
 *  | 6-7 |     |     Point 10 is in the hole, so no cell uses it. The top and the bottom have no label.
 *  0-----1-----2
 */
export function plateSketch(settings = {}) {
  const ends = [
    [0, 1],
    [1, 2],
    [2, 3, 12],
    [3, 4],
    [4, 5],
    [5, 0, 11],
    [1, 4, 14],
    [6, 7, 13],
    [7, 8, 13],
    [8, 9, 13],
    [9, 6, 13],
  ]
  return makeSketch({
    domain: 'enclosed',
    points: [0, 0, 2, 0, 4, 0, 4, 2, 2, 2, 0, 2, 0.5, 0.5, 1.5, 0.5, 1.5, 1.5, 0.5, 1.5, 1.1, 1.1],
    segments: ends.map(([a, b, label]) => ({ a, b, label })),
    pointDetails: new Map([[3, { label: 21 }]]),
    seeds: [
      { at: [0.2, 0.1], label: 7 },
      { at: [3, 0.7], label: 8 },
      { at: [1, 0.9], hole: true },
    ],
    labels: [
      { of: 'cell', number: 7, name: 'steel' },
      { of: 'cell', number: 8, name: 'rubber' },
      { of: 'facet', number: 11, name: 'inlet' },
      { of: 'facet', number: 13, name: 'hole' },
      { of: 'facet', number: 14, name: 'joint' },
      { of: 'point', number: 21, name: 'tip' },
    ],
    settings,
  })
}

export const plate = (order = 1) => meshSketch(plateSketch({ order }))

/** A 2 × 1 × 1 block: steel where x < 1 and rubber beyond, with the inlet at x = 0 and the number 12 at x = 2. */
export function block(order = 1) {
  const mesh = meshSketch(makeSketch({ dimension: 3, points: [...gridPoints(3, 2, 2)], settings: { order } }))
  const meanX = (nodes) => nodes.reduce((sum, node) => sum + mesh.points[3 * node], 0) / nodes.length
  return {
    ...mesh,
    cellLabels: Float64Array.from(chunksOf(mesh.cells, nodesPerCell(mesh)), (cell) => (meanX(cell) < 1 ? 7 : 8)),
    facetLabels: Int32Array.from(
      chunksOf(mesh.facets, nodesPerFacet(mesh)),
      (facet) => ({ 0: 11, 2: 12 })[meanX(facet)] ?? 0,
    ),
    labels: plateSketch().labels.slice(0, 3),
  }
}

export const LABELLED_MESHES = [
  ['triangles', () => plate(1)],
  ['second-order triangles', () => plate(2)],
  ['tetrahedra', () => block(1)],
  ['second-order tetrahedra', () => block(2)],
] as const

export const chunksOf = (items, size) =>
  Array.from({ length: items.length / size }, (_, i) => [...items.slice(i * size, (i + 1) * size)])

/** The files that a writer makes, by the names that they get for an output called `mesh.<extension>`. */
export function written(id, content, writers = meshWriters) {
  const writer = writers.find((each) => each.id === id)
  const { files, warnings } = writer.write(content)
  const entries = files.map(({ extension = writer.extensions[0], chunks }) => [
    `mesh.${extension}`,
    Buffer.concat([...chunks]),
  ])
  return { files: Object.fromEntries(entries), name: entries[0][0], text: entries[0][1].toString(), warnings }
}

export const sourceFile = (name, files) => ({
  name,
  bytes: Buffer.from(files[name]),
  companion: (other) => files[other] && Buffer.from(files[other]),
})

export const readMesh = (name, files) => readFinishedMesh(sourceFile(name, files))

/** Each cell, or each facet with a label, as its label and its nodes' coordinates, in a fixed order. */
export function placedElements(mesh, of) {
  const place = (node) => mesh.points.slice(node * mesh.dimension, (node + 1) * mesh.dimension).join(' ')
  if (of === 'cell')
    return chunksOf(mesh.cells, nodesPerCell(mesh))
      .map((nodes, i) => `${mesh.cellLabels[i]}: ${nodes.map(place)}`)
      .sort()
  const facets = chunksOf(mesh.facets, nodesPerFacet(mesh)).map(
    (nodes, i) => `${mesh.facetLabels[i]}: ${nodes.map(place).sort()}`,
  )
  return facets.filter((_, i) => mesh.facetLabels[i] > 10).sort()
}
