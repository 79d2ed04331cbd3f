import type { Mesh, ProgressListener } from '../../geometry/mesh'
import { MeshError } from '../../geometry/problem'
import { toSecondOrder } from '../../volume/secondOrder'
import { fillSolid } from '../../volume/solid/fillSolid'
import { refinesSpace, type MeshOptions } from '../sketch/settings'
import { compactSketch, isSolid, pointSlots, type Sketch } from '../sketch/sketch'
import { meshSpace } from '../space/meshSpace'
import { prepareSketch, surfaceOf, type LabelledSurface } from './surfaceOf'
import { valuesAtAll } from './values'

/** Refuses what would otherwise be ignored in silence. */
function refuseOtherMethods({ method = 'cavity', criterion = 'sphere' }: MeshOptions): void {
  if (method === 'cavity' && criterion === 'sphere') return
  const choice = method === 'cavity' ? `criterion ${criterion}` : `method ${method}`
  throw new MeshError(
    'badOption',
    `The ${choice} is for points in space as they are, not for a solid or for refinement.`,
  )
}

/**
 * The first-order mesh, whose labels are the numbers of the patches and bodies, from 1. It is made before they get
 * their own labels, so that naming one never changes a cell.
 */
export function fillPatches(sketch: Sketch, onProgress?: ProgressListener): { mesh: Mesh; labelled: LabelledSurface } {
  refuseOtherMethods(sketch.settings)
  if (sketch.segments.some(Boolean))
    throw new MeshError('badOption', 'Segments in space cannot be kept in a solid or under refinement.')
  const labelled = surfaceOf(sketch, prepareSketch(sketch, onProgress))
  const { surface, patchOf, warnings } = labelled
  const bodies = surface.bodies.map((body, i) => ({ ...body, label: i + 1 }))
  const mesh = fillSolid({ ...surface, bodies, labels: patchOf.map((patch) => patch + 1) }, sketch.settings, onProgress)
  return { mesh: { ...mesh, warnings: [...warnings, ...mesh.warnings] }, labelled }
}

/** The tetrahedra within a sketch's surface. The sketch has no gaps in its ids. */
function meshSolid(sketch: Sketch, onProgress?: ProgressListener): Mesh {
  const { mesh, labelled } = fillPatches(sketch, onProgress)
  mesh.cellLabels = mesh.cellLabels.map((body) => labelled.surface.bodies[body - 1].label)
  mesh.facetLabels = mesh.facetLabels.map((patch) => labelled.patchLabels[patch - 1])
  for (const [point, { label = 0 }] of sketch.pointDetails) mesh.pointLabels[point] = label
  mesh.pointValues = valuesAtAll(sketch.pointValues, mesh.points, pointSlots(sketch))
  mesh.labels = sketch.labels.map(({ of, number, name }) => ({ of, number, name }))
  return sketch.settings.order === 2 ? toSecondOrder(mesh) : mesh
}

/** Points alone are refined as the solid that their convex hull bounds, with no labels. */
function meshRefinedHull(sketch: Sketch, onProgress?: ProgressListener): Mesh {
  const hull = meshSpace({ ...sketch, settings: {} }, onProgress)
  const surface = { triangles: Array.from(hull.facets), labels: Array.from(hull.facetLabels) }
  const mesh = meshSolid({ ...sketch, surface, patchSeeds: [], bodySeeds: [] }, onProgress)
  return { ...mesh, cellLabels: mesh.cellLabels.fill(0), warnings: [...hull.warnings, ...mesh.warnings] }
}

/** A sketch in space: its solid, or else the convex hull of its points. */
export function meshInSpace(sketch: Sketch, onProgress?: ProgressListener): Mesh {
  if (isSolid(sketch)) return meshSolid(compactSketch(sketch), onProgress)
  return refinesSpace(sketch.settings)
    ? meshRefinedHull(compactSketch(sketch), onProgress)
    : meshSpace(sketch, onProgress)
}
