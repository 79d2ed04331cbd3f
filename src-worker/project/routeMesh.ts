import type { Mesh, ProgressListener } from '../geometry/mesh'
import { meshSketch } from './meshSketch'
import { LiveMesh, needsFullMeshing } from './plane/liveMesh'
import { compactSketch, type Sketch } from './sketch/sketch'

/** The mesh of a plane sketch before refinement, whose vertices would change no route and are not the user's nodes. */
export const meshForRoutes = (sketch: Sketch, onProgress?: ProgressListener): Mesh =>
  needsFullMeshing(sketch) ? new LiveMesh(compactSketch(sketch)).draft() : meshSketch(sketch, onProgress)
