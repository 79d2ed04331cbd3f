import type { Mesh, ProgressListener } from '../../geometry/mesh'
import { MeshError, problemAtPlaces, type Problem } from '../../geometry/problem'
import { build } from '../../planar/build'
import { methodNamed } from '../../planar/methods/methods'
import { pinEdges } from '../../planar/pins'
import { refine } from '../../planar/refine/refine'
import { assemble, meshOfPoints, repairsOf } from './assemble'
import { checkPlaces } from './checkInput'
import { flatten } from './flatten'
import { placeOf, type PlaneSketch } from './planeSketch'
import { withMidNodes } from './midNodes'
import { describeMisses } from './misses'
import { findRegions, nothingEnclosed, type Layout, type Regions } from './regions'
import { closeGaps } from './snap'
import { asksForRefinement, targetsOf } from './targets'
import { interpolateValues, valueBasisOf, type ValueBasis } from './values'

/** The mesh of a plane sketch that has no gaps in its ids. Points on one line give no cells, and a warning. */
export function meshPlane(input: PlaneSketch, onProgress?: ProgressListener): Mesh {
  checkPlaces('Point', input.points)
  const { snap, method } = input.settings
  const { sketch, warnings } = snap ? closeGaps(input, snap) : { sketch: input, warnings: [] as Problem[] }
  onProgress?.('Triangulating', 0)
  const flat = flatten(sketch)
  const refines = asksForRefinement(sketch)
  const built = build(flat, { method: methodNamed(method), absorbsNearVertices: refines })
  if (!built) return meshWithoutCells(input)
  const layout = { ...built, sketch, flat }
  warnings.push(...repairsOf(layout))
  const mesh = refines ? refinedMesh(layout, warnings, onProgress) : plainMesh(layout, warnings)
  if (sketch !== input) mesh.points.set(input.points)
  return { ...mesh, warnings: [...warnings, ...mesh.warnings] }
}

function plainMesh(layout: Layout, warnings: Problem[]): Mesh {
  warnings.push(...pinEdges(layout, layout.sketch).unmet)
  const regions = regionsToMesh(layout)
  warnings.push(...(regions?.warnings ?? []))
  return finish(layout, regions, valueBasisOf(layout))
}

function refinedMesh(layout: Layout, warnings: Problem[], onProgress?: ProgressListener): Mesh {
  const { sketch, cdt, flat } = layout
  const regions = regionsToMesh(layout) ?? findRegions(layout, true)
  const basis = valueBasisOf(layout, { keep: true })
  const { faceOfTriangle } = regions
  const segmentCount = flat.sources.length
  const workpiece = refine({ cdt, faceOfTriangle, segmentCount, ...targetsOf(layout, regions), onProgress })
  const { unmet } = pinEdges(layout, { flippedEdges: [], forbiddenEdges: sketch.forbiddenEdges })
  warnings.push(...regions.warnings, ...unmet, ...describeMisses(workpiece, sketch.settings))
  if (sketch.flippedEdges.length > 0) {
    const at = sketch.flippedEdges.map(([a]) => placeOf(sketch, a))
    warnings.push(
      problemAtPlaces('flipNotKept', 'flip by hand gave way to refinement', 'flips by hand gave way to refinement', at),
    )
  }
  const mesh = finish(layout, { ...regions, faceOfTriangle: cdt.topology.faces! }, basis)
  return { ...mesh, complete: !workpiece.overBudget }
}

function finish(layout: Layout, regions: Regions | null, basis: ValueBasis | null): Mesh {
  const assembly = assemble(layout, regions)
  if (basis) interpolateValues(layout, basis, assembly)
  return layout.sketch.settings.order === 2 ? withMidNodes(layout, assembly) : assembly.mesh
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
