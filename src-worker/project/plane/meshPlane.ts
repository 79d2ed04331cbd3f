import type { Mesh, ProgressListener } from '../../geometry/mesh'
import { MeshError, type Problem } from '../../geometry/problem'
import { build } from '../../planar/build'
import { METHODS } from '../../planar/methods/methods'
import { pinEdges } from '../../planar/pins'
import { assemble, meshOfPoints, repairsOf } from './assemble'
import { checkPlaces } from './checkInput'
import { flatten, type PlaneSketch } from './flatten'
import { findRegions, nothingEnclosed, type Layout, type Regions } from './regions'
import { closeGaps } from './snap'

/** The mesh of a plane sketch that has no gaps in its ids. Points on one line give no cells, and a warning. */
export function meshPlane(input: PlaneSketch, onProgress?: ProgressListener): Mesh {
  checkPlaces('Point', input.points)
  const { snap, method = 'incremental' } = input.settings
  const { sketch, warnings } = snap ? closeGaps(input, snap) : { sketch: input, warnings: [] as Problem[] }
  onProgress?.('Triangulating', 0)
  const flat = flatten(sketch)
  const built = build(flat, { method: METHODS[method] })
  if (!built) return meshWithoutCells(input)
  const layout = { ...built, sketch, flat }
  warnings.push(...repairsOf(layout))
  warnings.push(...pinEdges(layout, sketch).unmet)
  const regions = regionsToMesh(layout)
  const { mesh } = assemble(layout, regions)
  if (sketch !== input) mesh.points.set(input.points)
  mesh.warnings = [...warnings, ...(regions?.warnings ?? [])]
  return mesh
}

/** Null for points alone, whose whole hull is one region. Refuses a sketch with nothing solid. */
export function regionsToMesh(layout: Layout, hull = layout.sketch.settings.hull === true): Regions | null {
  if (!layout.cdt.topology.constrained && layout.sketch.seeds.length === 0) return null
  const regions = findRegions(layout, hull)
  if (!regions.byFace.some((region) => region.solid)) throw nothingEnclosed(layout, regions)
  return regions
}

export function meshWithoutCells(sketch: PlaneSketch): Mesh {
  const message = 'There are fewer than three points, or all lie on one line'
  if (!sketch.settings.hull && sketch.segments.some(Boolean)) {
    throw new MeshError('nothingEnclosed', `${message}, so the segments enclose nothing.`)
  }
  return {
    ...meshOfPoints(sketch),
    warnings: [{ code: 'collinear', message: `${message}, so there are no cells.`, at: [] }],
  }
}
