// A million points with all their digits, read from text and written to it, against the time to mesh them.
import { readSketch } from '../../src-worker/formats/reading'
import { meshWriters, sketchWriters } from '../../src-worker/formats/formats'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import { randomPoints } from '../support/random'
import { bestTime, compare } from './measure'

const COUNT = 1_000_000
const sketch = makeSketch({ points: Array.from(randomPoints(COUNT)) })

function readingTime(name, header, rowOf) {
  const rows = Array.from({ length: COUNT }, (_, i) => rowOf(i + 1, sketch.points[2 * i], sketch.points[2 * i + 1]))
  const file = { name, bytes: new TextEncoder().encode(`${header}\n${rows.join('\n')}\n`), companion: () => undefined }
  rows.length = 0
  if (!readSketch(file).sketch.points.every((coordinate, i) => coordinate === sketch.points[i])) {
    throw new Error(`${name} was misread`)
  }
  return bestTime(() => readSketch(file))
}

function writingTime(writers, id, content) {
  const writer = writers.find((candidate) => candidate.id === id)
  return bestTime(() => {
    let size = 0
    for (const { chunks } of writer.write(content).files) for (const chunk of chunks) size += chunk.length
    return size
  })
}

const mesh = meshSketch(sketch)
const meshing = bestTime(() => meshSketch(sketch))
const node = readingTime('a.node', `${COUNT} 2 0 0`, (id, x, y) => `${id} ${x} ${y}`)
const csv = readingTime('a.csv', 'id;x;y', (id, x, y) => `${id};${x};${y}`.replaceAll('.', ','))
const points = writingTime(sketchWriters, 'node', sketch)
const wholeMesh = writingTime(meshWriters, 'ele', mesh)

compare('read 1M points, .node', node, 'meshing', meshing)
compare('read 1M points, .csv with decimal commas', csv, 'meshing', meshing)
compare('read .node, write .node', node + points, 'meshing', meshing, 3)
compare('read .node, write the mesh as .node and .ele', node + wholeMesh, 'meshing', meshing, 3)
compare('read .csv, write the mesh as .node and .ele', csv + wholeMesh, 'meshing', meshing, 3)
