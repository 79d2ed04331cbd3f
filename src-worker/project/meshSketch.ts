import type { Mesh, ProgressListener } from '../geometry/mesh'
import { MeshError } from '../geometry/problem'
import { checkOptions } from './checkOptions'
import { meshPlane } from './plane/meshPlane'
import { isSwept } from './sketch/settings'
import { compactSketch, type Sketch } from './sketch/sketch'
import { meshInSpace } from './solid/meshSolid'
import { meshSwept } from './solid/meshSwept'

/** The one path from a sketch to the mesh that the editor exports and the command line writes. */
export function meshSketch(sketch: Sketch, onProgress?: ProgressListener): Mesh {
  checkOptions(sketch.settings, sketch.dimension)
  if (sketch.dimension === 3) return meshInSpace(sketch, onProgress)
  if (isSwept(sketch.settings)) return meshSwept(compactSketch(sketch), onProgress)
  const mesh = meshPlane(compactSketch(sketch), onProgress)
  const reason = mesh.warnings.find(({ code }) => code === 'collinear')
  if (reason) throw new MeshError(reason.code, reason.message)
  return mesh
}
