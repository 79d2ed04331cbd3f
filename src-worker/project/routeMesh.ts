import type { Mesh, ProgressListener } from '../geometry/mesh'
import { meshSketch } from './meshSketch'
import { LiveMesh } from './plane/liveMesh'
import { withoutSweep } from './sketch/settings'
import { compactSketch, needsFullMeshing, type Sketch } from './sketch/sketch'

/** The mesh of a plane sketch before refinement, whose vertices would change no route and are not the user's nodes. */
export function meshForRoutes(sketch: Sketch, onProgress?: ProgressListener): Mesh {
  const plane = { ...sketch, settings: withoutSweep(sketch.settings) }
  return needsFullMeshing(plane) ? new LiveMesh(compactSketch(plane)).draft() : meshSketch(plane, onProgress)
}
