import type { Mesh, ProgressListener } from '../../geometry/mesh'
import { toSecondOrder } from '../../volume/secondOrder'
import type { AddedPoint } from '../../volume/segments/splitSegments'
import { toMesh } from '../../volume/toMesh'
import { labelsOff } from '../plane/planeSketch'
import { compactSketch, pointSlots, type Sketch } from '../sketch/sketch'
import { fillSpace, type Filling, type Scene } from './fill'
import { warningsOf } from './warnings'

/** What a sketch gives the engine, less whatever carries a label that is switched off. Ids stay as they are. */
export function sceneOf(sketch: Sketch): Scene {
  const [segmentLabels, pointLabels] = [labelsOff(sketch, 'facet'), labelsOff(sketch, 'point')]
  return {
    xyz: Float64Array.from(sketch.points),
    segments: sketch.segments.map((segment) => (segmentLabels.has(segment?.label) ? null : segment)),
    isUsed: pointLabels.size > 0 ? (point) => !pointLabels.has(sketch.pointDetails.get(point)?.label) : undefined,
  }
}

function valuesAtAll(given: number[], pointTotal: number, added: AddedPoint[]): Float64Array {
  const values = new Float64Array(pointTotal + added.length).fill(NaN)
  values.set(given.slice(0, pointTotal))
  added.forEach(({ a, b, fraction }, i) => (values[pointTotal + i] = values[a] + fraction * (values[b] - values[a])))
  return values
}

export const meshOfFilling = (filling: Filling, { overwrite = false } = {}): Mesh => ({
  ...toMesh(filling.mesh, filling.xyz, { overwrite }),
  warnings: warningsOf(filling),
})

/** The tetrahedra of a sketch in space, by its settings. Throws MeshError. */
export function meshSpace(original: Sketch, onProgress?: ProgressListener): Mesh {
  const sketch = compactSketch(original)
  const filling = fillSpace(sceneOf(sketch), sketch.settings, { onProgress })
  const mesh = meshOfFilling(filling, { overwrite: true })
  for (const [point, { label = 0 }] of sketch.pointDetails) mesh.pointLabels[point] = label
  mesh.pointValues = sketch.pointValues.map((values) => valuesAtAll(values, pointSlots(sketch), filling.added))
  mesh.labels = sketch.labels.filter(({ of, off }) => of === 'point' && !off).map(({ off: _, ...label }) => label)
  return sketch.settings.order === 2 ? toSecondOrder(mesh) : mesh
}
