import type { Mesh, ProgressListener } from '../../geometry/mesh'
import { MeshError, problemAtPlaces, type Problem } from '../../geometry/problem'
import { build } from '../../planar/build'
import { methodNamed } from '../../planar/methods/methods'
import { pinEdges } from '../../planar/edit/pins'
import { refine } from '../../planar/refine/refine'
import type { Workpiece } from '../../planar/refine/workpiece'
import { checkPlaces } from '../checkInput'
import { asksForRefinement } from '../sketch/sketch'
import { assemble, meshOfPoints, repairsOf } from './assemble'
import { flatten } from './flatten'
import { placeOf, type PlaneSketch } from './planeSketch'
import { withMidNodes } from './midNodes'
import { describeMisses } from './misses'
import { findRegions, nothingEnclosed, type Layout, type Regions } from './regions'
import { curvesPassBudget, SegmentCutter } from './segmentCutter'
import { closeGaps } from './snap'
import { targetsOf } from './targets'
import { interpolateValues, valueBasisOf } from './values'

/** What a mesh was made from, for whoever goes on working with it. */
export interface Workings {
  layout: Layout
  regions: Regions | null
  workpiece?: Workpiece
  /** The half-edge that leaves the first corner of each cell. */
  cellEdges(): Int32Array
}

interface Meshing {
  mesh: Mesh
  workings?: Workings
}

/** The mesh of a plane sketch that has no gaps in its ids. Points on one line give no cells, and a warning. */
export const meshPlane = (input: PlaneSketch, onProgress?: ProgressListener): Mesh =>
  meshWith(input, false, onProgress).mesh

export const meshPlaneWithWorkings = (input: PlaneSketch, onProgress?: ProgressListener): Meshing =>
  meshWith(input, true, onProgress)

function meshWith(input: PlaneSketch, keepWorkings: boolean, onProgress?: ProgressListener): Meshing {
  checkPlaces('Point', input.points)
  const { snap, method, order } = input.settings
  const { sketch, warnings } = snap ? closeGaps(input, snap) : { sketch: input, warnings: [] as Problem[] }
  onProgress?.('Triangulating', 0)
  // Refinement then spreads what the budget allows along the curves.
  const flat = flatten(sketch, new SegmentCutter(!curvesPassBudget(sketch)))
  const refines = asksForRefinement(sketch)
  const built = build(flat, { method: methodNamed(method), absorbsNearVertices: refines })
  if (!built) return { mesh: meshWithoutCells(input) }
  const layout = { ...built, sketch, flat }
  warnings.push(...repairsOf(layout))
  if (!refines) warnings.push(...pinEdges(layout, sketch).unmet)
  const basis = valueBasisOf(layout, { keep: refines })
  const { regions, workpiece } = refines
    ? refineLayout(layout, warnings, onProgress)
    : { regions: regionsToMesh(layout) }

  const assembly = assemble(layout, regions, { mayOverwrite: !keepWorkings && order !== 2 })
  if (basis) interpolateValues(layout, basis, assembly)
  const mesh = order === 2 ? withMidNodes(layout, assembly) : assembly.mesh
  if (sketch !== input) mesh.points.set(input.points)
  mesh.warnings = [...warnings, ...(regions?.warnings ?? []), ...mesh.warnings]
  mesh.complete = !workpiece?.overBudget
  return { mesh, workings: { layout, regions, workpiece, cellEdges: assembly.cellEdges } }
}

function refineLayout(
  layout: Layout,
  warnings: Problem[],
  onProgress?: ProgressListener,
): Pick<Workings, 'regions' | 'workpiece'> {
  const { sketch, cdt, flat } = layout
  const regions = regionsToMesh(layout) ?? findRegions(layout, true)
  const { faceOfTriangle } = regions
  const segmentCount = flat.sources.length
  const workpiece = refine({ cdt, faceOfTriangle, segmentCount, ...targetsOf(layout, regions), onProgress })
  const { unmet } = pinEdges(layout, { flippedEdges: [], forbiddenEdges: sketch.forbiddenEdges })
  warnings.push(...describeMisses(workpiece, sketch.settings), ...unmet)
  if (sketch.flippedEdges.length > 0) {
    const at = sketch.flippedEdges.map(([a]) => placeOf(sketch, a))
    warnings.push(
      problemAtPlaces('flipNotKept', 'flip by hand gave way to refinement', 'flips by hand gave way to refinement', at),
    )
  }
  return { regions: { ...regions, faceOfTriangle: cdt.topology.faces! }, workpiece }
}

/** Null where the whole hull is one region. Refuses a sketch with nothing solid. */
export function regionsToMesh(layout: Layout, hull = layout.sketch.settings.hull === true): Regions | null {
  const { seeds, fills } = layout.sketch
  if (seeds.length === 0 && (!layout.cdt.topology.constrained || (hull && fills.length === 0))) return null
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
