// Decides, for each face that the segments cut out, whether it is meshed and with what label.
import { MeshError, problemAtPlaces, type Problem } from '../../geometry/problem'
import type { Triangulated } from '../../planar/build'
import { findFaces, windOutlines, type Faces } from '../../planar/regions/faces'
import { Landmarks } from '../../planar/landmarks'
import { triangleAt } from '../../planar/locate'
import { boundingSegments } from '../../planar/regions/loops'
import { NONE, type VertexId } from '../../planar/topology'
import type { Fill, Segment } from '../sketch/sketch'
import type { FlatSketch } from './flatten'
import type { PlaneSketch } from './planeSketch'

export interface Region {
  solid: boolean
  label: number
  maxArea?: number
  size?: number
  /** The indices of the sketch's seeds that lie in it. */
  seeds: number[]
}

export interface Regions {
  faceOfTriangle: Int32Array
  byFace: Region[]
  warnings: Problem[]
}

/** A sketch, its straight segments and their triangulation. */
export interface Layout extends Triangulated {
  sketch: PlaneSketch
  flat: FlatSketch
}

export const sourceOf = ({ sketch, flat }: Layout, segment: number): Segment => sketch.segments[flat.sources[segment]]!

export function findRegions(layout: Layout, hull: boolean): Regions {
  const { sketch, flat, cdt } = layout
  const faces = findFaces(cdt.topology)
  const byFace: Region[] = faces.open.map((open) => ({ solid: !open, label: 0, seeds: [] }))
  const regions: Regions = { faceOfTriangle: faces.ofTriangle, byFace, warnings: [] }
  const segments: number[] = []
  for (let segment = 0; segment < flat.sources.length; segment++)
    if (cdt.firstPieceOf(segment) !== 0) segments.push(segment)
  if (sketch.domain === 'nesting' && (!hull || sketch.fills.length > 0)) nest(layout, segments, faces, regions)
  plantSeeds(layout, faces, regions)
  if (hull || segments.length === 0) byFace.forEach((region, face) => (region.solid = face > 0))
  return regions
}

function nest(layout: Layout, segments: number[], faces: Faces, { byFace, warnings }: Regions): void {
  const { sketch, flat, cdt, ids } = layout
  const LOOPS = sketch.fills.length
  const outlines = new Int32Array(flat.sources.length).fill(NONE)
  const looseEnds = new Int32Array(flat.segments.length).fill(NONE)
  const broken = brokenFills(layout, segments, warnings)
  for (const segment of segments) {
    const { fill, line } = sourceOf(layout, segment)
    if (line) continue
    if (fill !== undefined && !broken.has(fill)) outlines[segment] = fill
    else for (const end of [2 * segment, 2 * segment + 1]) looseEnds[end] = ids.vertexOf(flat.segments[end])
  }
  for (const segment of boundingSegments(cdt.topology.xy, looseEnds)) outlines[segment] = LOOPS
  // Lines that close no loop of their own may still enclose something by crossing, and that is then the domain.
  if (outlines.every((outline) => outline === NONE)) return
  windOutlines(
    cdt,
    faces,
    (segment) => outlines[segment],
    (face, windings) => {
      const top = topFill(sketch.fills, windings)
      byFace[face].solid = (top !== NONE) !== ((windings.get(LOOPS) ?? 0) % 2 !== 0)
      byFace[face].label = sketch.fills[top]?.label ?? 0
    },
  )
}

/** The last fill that covers a place with these winding numbers, or NONE. */
function topFill(fills: Fill[], windings: ReadonlyMap<number, number>): number {
  const around = [...windings.keys()].filter(
    (fill) => fill < fills.length && (fills[fill].rule === 'nonzero' || windings.get(fill)! % 2 !== 0),
  )
  const cut = new Set(around.map((fill) => fills[fill].cuts))
  const covering = new Set<number>()
  let top = NONE
  // A fill is only ever within earlier ones.
  for (const fill of around.sort((one, other) => one - other)) {
    const { cuts, within, clip } = fills[fill]
    if (cuts !== undefined || cut.has(fill) || within?.every((other) => !covering.has(other))) continue
    covering.add(fill)
    if (!clip) top = fill
  }
  return top
}

/** The fills whose outline an edit has opened. Their segments then count as drawn ones, which a new one can close. */
function brokenFills(layout: Layout, segments: number[], warnings: Problem[]): Set<number> {
  const { flat, ids, cdt } = layout
  const balances = new Map<number, number>()
  const slots = cdt.topology.vertexSlots
  for (const segment of segments) {
    const { fill } = sourceOf(layout, segment)
    for (let end = 0; end < 2 && fill !== undefined; end++) {
      const key = fill * slots + ids.vertexOf(flat.segments[2 * segment + end])
      const balance = (balances.get(key) ?? 0) + 2 * end - 1
      if (balance === 0) balances.delete(key)
      else balances.set(key, balance)
    }
  }
  const at = Array.from(balances.keys(), (key) => cdt.topology.placeOf(key % slots))
  if (at.length > 0)
    warnings.push(problemAtPlaces('openFill', 'end leaves a filled shape open', 'ends leave a filled shape open', at))
  return new Set(Array.from(balances.keys(), (key) => Math.floor(key / slots)))
}

function plantSeeds({ sketch, cdt: { topology } }: Layout, faces: Faces, { byFace, warnings }: Regions): void {
  if (sketch.seeds.length === 0) return
  const landmarks = new Landmarks(topology)
  const astray: number[][] = []
  sketch.seeds.forEach(({ at, hole, label, maxArea, size }, seed) => {
    const face = faces.ofTriangle[triangleAt(topology, ...at, landmarks.edgeNear(...at))]
    const region = byFace[face]
    region.seeds.push(seed)
    if (face === 0) return void astray.push(at)
    if (hole !== undefined) region.solid = !hole
    region.label = label ?? region.label
    region.maxArea = maxArea ?? region.maxArea
    region.size = size ?? region.size
  })
  if (astray.length > 0) {
    warnings.push(
      problemAtPlaces(
        'seedOutside',
        'seed lies outside and has no effect',
        'seeds lie outside and have no effect',
        astray,
      ),
    )
  }
}

/** Why there is nothing to mesh, with the loose ends, which are where an outline has its gaps. */
export function nothingEnclosed({ cdt: { topology, chains }, flat, ids }: Layout, { byFace }: Regions): MeshError {
  const holes = byFace.slice(1).some((region) => region.seeds.length > 0)
  const ends = new Set(Array.from(flat.segments).flatMap((point) => (point === NONE ? [] : ids.vertexOf(point))))
  const isLoose = (vertex: VertexId): boolean =>
    topology.star(vertex).filter((edge) => chains.segment[topology.pieces[edge]] !== NONE).length === 1
  const at = [...ends].filter(isLoose).map((vertex) => topology.placeOf(vertex))
  const cause = holes ? 'All that the segments enclose is a hole.' : 'The segments enclose nothing.'
  const where = at.length > 0 ? ` ${problemAtPlaces('', 'end is loose', 'ends are loose', at).message}` : ''
  const advice = at.length > 0 ? 'Close the gaps (--snap), or mesh' : 'Close an outline, or mesh'
  return new MeshError('nothingEnclosed', `${cause}${where} ${advice} the convex hull (--hull).`, { at })
}
