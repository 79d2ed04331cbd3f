import { cellCount, pointCount, type Label, type Mesh, type ProgressListener } from '../../geometry/mesh'
import { MeshError } from '../../geometry/problem'
import { boundsOf } from '../../geometry/vector'
import { cellAreas } from '../../planar/cellMeasures'
import { bent } from '../../volume/sweep/bend'
import { cornerPlaces, extrusion, revolution } from '../../volume/sweep/path'
import { Levels, sweep, type CapLabels } from '../../volume/sweep/sweep'
import { meshPlane } from '../plane/meshPlane'
import type { PlaneSketch } from '../plane/planeSketch'
import { fewestLayers } from '../sketch/settings'
import { asksForRefinement } from '../sketch/sketch'
import { checkExtent } from './checkExtent'

const MOST_CELLS = 30_000_000
/** By order. Chords of 5° lose 0.13% of a revolved volume, and parabolas over 15° far less. */
const USUAL_TURN_A_LAYER = { 1: 5, 2: 15 }
const CAP_NAMES = ['start', 'end']

/** The side of an equilateral triangle of the mean area. */
const typicalEdge = (plane: Mesh): number =>
  Math.sqrt(((4 / Math.sqrt(3)) * cellAreas(plane).reduce((sum, area) => sum + area, 0)) / cellCount(plane))

/** Enough to follow a turn, and in a refined mesh to make the cells about as deep as they are wide. */
function usualLayers(sketch: PlaneSketch, plane: Mesh): number {
  const { extrude = 0, revolve = 0, size, curveTolerance } = sketch.settings
  const { min, max } = boundsOf(cornerPlaces(plane), 2)
  const radius = Math.max(-min[0], max[0])
  const length = Math.abs(extrude) + (radius * Math.abs(revolve) * Math.PI) / 180
  const turn = curveTolerance
    ? (Math.acos(Math.max(1 - curveTolerance / radius, 0)) * 360) / Math.PI
    : USUAL_TURN_A_LAYER[plane.order]
  const bySize = asksForRefinement(sketch) ? Math.round(length / (size ?? typicalEdge(plane))) : 1
  return Math.max(bySize, revolve && Math.ceil(Math.abs(revolve) / turn), fewestLayers(sketch.settings))
}

/** The plane mesh and its layers, which share the budget of vertices. */
function planeAndLayers(sketch: PlaneSketch, onProgress?: ProgressListener): { plane: Mesh; layers: number } {
  const { settings } = sketch
  const { maxVertices, layers } = settings
  const levels = (layers ?? fewestLayers(settings)) + 1
  const share = maxVertices && Math.max(Math.floor(maxVertices / levels), 1)
  const plane = meshPlane({ ...sketch, settings: { ...settings, maxVertices: share } }, onProgress)
  if (layers || cellCount(plane) === 0) return { plane, layers: layers ?? 1 }
  const usual = usualLayers(sketch, plane)
  const corners = plane.order === 1 ? pointCount(plane) : new Set(plane.cells.filter((_, i) => i % 6 < 3)).size
  const allowed = Math.max(Math.floor((maxVertices ?? Infinity) / corners) - 1, fewestLayers(settings))
  if (usual <= allowed) return { plane, layers: usual }
  const message = `The limit of ${maxVertices} vertices left room for ${allowed} of ${usual} layers.`
  return {
    plane: { ...plane, complete: false, warnings: [...plane.warnings, { code: 'fewerLayers', message, at: [] }] },
    layers: allowed,
  }
}

/** The two ends take the numbers after the highest in use. */
function capLabelsOf({ facetLabels, labels }: Mesh): Label[] {
  const named = labels.filter(({ of }) => of === 'facet').map(({ number }) => number)
  const taken = new Set([...facetLabels, ...named])
  const highest = [...taken].reduce((most, number) => Math.max(most, Math.floor(number)), 0)
  let number = highest < 2 ** 31 - 2 ? highest : 0
  return CAP_NAMES.map((name) => {
    do number++
    while (taken.has(number))
    return { of: 'facet', number, name }
  })
}

/** The tetrahedra of a plane sketch that is to be extruded or revolved, and has no gaps in its ids. */
export function meshSwept(sketch: PlaneSketch, onProgress?: ProgressListener): Mesh {
  const { extrude, revolve = 0 } = sketch.settings
  const { plane, layers } = planeAndLayers(sketch, onProgress)
  if (cellCount(plane) === 0)
    throw new MeshError('collinear', 'The points enclose no area, so there is nothing to sweep.')
  if (3 * cellCount(plane) * layers > MOST_CELLS) {
    const message = `${layers} layers of ${cellCount(plane)} triangles would make more than the limit of ${MOST_CELLS} tetrahedra.`
    throw new MeshError('tooManyCells', message)
  }
  onProgress?.('Sweeping', 0)
  const levels = new Levels(plane, extrude ? extrusion(extrude, layers) : revolution(plane, revolve, layers))
  const caps = capLabelsOf(plane)
  const swept = sweep(levels, caps.map(({ number }) => number) as CapLabels)
  checkExtent(swept.points)
  const mesh = levels.path.isClosed ? swept : { ...swept, labels: [...swept.labels, ...caps] }
  return plane.order === 2 ? bent(mesh, levels) : mesh
}
