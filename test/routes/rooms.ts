import { meshSketch } from '../../src-worker/project/meshSketch'
import { makeSketch } from '../../src-worker/project/sketch/sketch'

export const L_ROOM = [0, 0, 20, 0, 20, 10, 10, 10, 10, 20, 0, 20]

/** Loops nest; walls and lines are open. `valueAt` gives the points their values. All are flat coordinates. */
export function roomSketch({ loops, walls = [], lines = [], nodes = [], valueAt, settings = {} }) {
  const sketch = makeSketch({ settings })
  const addChain = (chain, closed, kind) => {
    const first = sketch.points.length / 2
    const count = chain.length / 2
    sketch.points.push(...chain)
    for (let i = closed ? 0 : 1; i < count; i++) {
      sketch.segments.push({ a: first + ((i + count - 1) % count), b: first + i, ...kind })
    }
  }
  for (const loop of loops) addChain(loop, true, {})
  for (const wall of walls) addChain(wall, false, { wall: true, line: true })
  for (const line of lines) addChain(line, false, { line: true })
  sketch.points.push(...nodes)
  const { points } = sketch
  if (valueAt) sketch.pointValues = [points.flatMap((x, i) => (i % 2 === 0 ? valueAt(x, points[i + 1]) : []))]
  return sketch
}

export const roomMesh = (parts) => meshSketch(roomSketch(parts))
