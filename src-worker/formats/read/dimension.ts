import type { Dimension } from '../../geometry/mesh'
import { pointSlots, type Sketch } from '../../project/sketch/sketch'
import { faultInFile } from '../refusals'

/** Points in space as points in the plane with their z as value, or the reverse. */
export function inDimension(sketch: Sketch, dimension: Dimension, file: string): Sketch {
  if (sketch.dimension === dimension) return sketch
  return dimension === 2 ? flattened(sketch) : lifted(sketch, file)
}

/** A surface leaves its vertices. */
function flattened({ surface, patchSeeds, bodySeeds, ...sketch }: Sketch): Sketch {
  const points = sketch.points.filter((_, i) => i % 3 !== 2)
  const heights = sketch.points.filter((_, i) => i % 3 === 2)
  return { ...sketch, dimension: 2, points, pointValues: [heights, ...sketch.pointValues] }
}

function lifted(sketch: Sketch, file: string): Sketch {
  const refusal = (cause: string): Error => faultInFile(file, `--dimension 3 ${cause}`, 'wrongDimension')
  if (sketch.segments.some(Boolean)) throw refusal('takes points alone, and this file has segments')
  const [heights = [], ...pointValues] = sketch.pointValues
  const points: number[] = []
  for (let id = 0; id < pointSlots(sketch); id++) {
    const removed = Number.isNaN(sketch.points[2 * id])
    if (!removed && !Number.isFinite(heights[id])) throw refusal(`needs a z coordinate, and point ${id + 1} has none`)
    points.push(sketch.points[2 * id], sketch.points[2 * id + 1], removed ? NaN : heights[id])
  }
  return { ...sketch, dimension: 3, points, pointValues }
}
