// The sketch is the document: what the user drew or imported, and how to mesh it. Meshes derive from it.
// It is plain data that survives a structured clone. Points and segments are known by their index, which an edit
// never shifts: removing one leaves a gap, and `compactSketch` closes the gaps for saving and export.
import type { Curve } from '../../geometry/curve'
import type { Dimension, Label } from '../../geometry/mesh'
import type { Vec2, Vec3 } from '../../geometry/vector'
import { isSwept, type MeshOptions } from './settings'

export interface PointDetails {
  label?: number
  /** The edge length to aim for at this point. */
  size?: number
}

export interface Segment {
  a: number
  b: number
  /** Straight without one. */
  curve?: Curve
  label?: number
  /** The edge length to aim for along it. */
  size?: number
  /** Routes cannot cross it, and values do not blend across it. */
  wall?: boolean
  /** The index of the fill whose outline it belongs to, running from `a` to `b`. */
  fill?: number
  /** A constraint and no more: it never bounds the domain, even in a closed loop. */
  line?: boolean
  /** In space: add points along it until the mesh has its pieces as edges. */
  addPoints?: boolean
}

/** An area that a file defines by outlines and a rule: a GeoJSON ring, an SVG shape. Fills add up; the last labels. */
export interface Fill {
  rule: 'evenodd' | 'nonzero'
  label?: number
  /** Makes this a hole in the fill of that index, and in no other. */
  cuts?: number
  /** It covers only where one of these earlier fills does too, as under an SVG clip path. */
  within?: number[]
  /** Makes nothing solid by itself: it is there for the `within` of others. */
  clip?: boolean
}

/** Says something about the region, bounded by segments, that holds the point `at`. The last seed in it decides. */
export interface Seed {
  at: Vec2
  /** True makes the region a hole and false makes it solid, whatever the domain rule says. */
  hole?: boolean
  label?: number
  /** Applies with the option `regionAreas`. */
  maxArea?: number
  size?: number
}

/** Triangles over the points of a sketch in space, as a file gave them. With one, the sketch is a solid. */
export interface SketchSurface {
  /** Three points each, facing either way. */
  triangles: number[]
  /** One a triangle, or none at all. */
  labels: number[]
}

/** Says something about the patch of the surface that is nearest to `at`. Where seeds on one patch disagree, the last decides. */
export interface PatchSeed {
  at: Vec3
  label?: number
  size?: number
}

/** What a `Seed` is to a region, for the room within the surface that holds `at`. */
export interface BodySeed extends PatchSeed {
  hole?: boolean
  /** Applies with the option `regionAreas`. */
  maxVolume?: number
}

export interface SketchLabel extends Label {
  /** The segments or points that carry it are left out of the mesh, like a layer that is switched off. */
  off?: boolean
}

export interface Routing {
  start?: Vec2
  goal?: Vec2
  stops: Vec2[]
  radius: number
  /** Every segment is a wall. */
  walls: boolean
}

export const UNITS = ['µm', 'mm', 'cm', 'm', 'km', 'in', 'ft'] as const

export type Unit = (typeof UNITS)[number]

export type PointPair = [a: number, b: number]

/** The parts of a sketch that stay small. An edit replaces one whole and never changes it in place. */
export interface SketchParts {
  /**
   * `nesting`: the fills are solid, and each closed loop of other segments turns solid to hole or hole to solid.
   * `enclosed`: all that the segments enclose is solid, as in a `.poly`.
   * Points with no segments give their convex hull under either rule.
   */
  domain: 'nesting' | 'enclosed'
  fills: Fill[]
  seeds: Seed[]
  patchSeeds?: PatchSeed[]
  bodySeeds?: BodySeed[]
  labels: SketchLabel[]
  /** Edges that a flip by hand made. They stay in the mesh unless a segment needs their place. */
  flippedEdges: PointPair[]
  /** Edges to keep out of the mesh. */
  forbiddenEdges: PointPair[]
  settings: MeshOptions
  routing: Routing
  /** What a length of 1 stands for. It names the coordinates and never scales them. */
  units?: Unit
}

export interface Sketch extends SketchParts {
  dimension: Dimension
  /** `dimension` coordinates a point; NaN where one was removed. */
  points: number[]
  /** For the few points that have any. */
  pointDetails: Map<number, PointDetails>
  /** One array an attribute, by point; NaN or too short where a point has none. The first is the point's value. */
  pointValues: number[][]
  /** Null where one was removed. An edit replaces a segment and never changes it in place. */
  segments: (Segment | null)[]
  /** No edit changes it, or removes one of its points. */
  surface?: SketchSurface
}

export function makeSketch(parts: Partial<Sketch> = {}): Sketch {
  return {
    dimension: 2,
    points: [],
    pointDetails: new Map(),
    pointValues: [],
    segments: [],
    domain: 'nesting',
    fills: [],
    seeds: [],
    labels: [],
    flippedEdges: [],
    forbiddenEdges: [],
    settings: {},
    routing: { stops: [], radius: 0, walls: false },
    ...parts,
  }
}

/** With the option `hull`, a surface is no more than its points. */
export const isSolid = ({ surface, settings }: Sketch): boolean => surface !== undefined && !settings.hull

/** A plane sketch that is swept gives a mesh in space. */
export const meshDimensionOf = ({ dimension, settings }: Sketch): Dimension => (isSwept(settings) ? 3 : dimension)

/** Whether any region, segment or point has an edge length of its own. */
export const hasLocalSizes = ({ seeds, segments, pointDetails }: Omit<Sketch, 'points'>): boolean =>
  [seeds, segments, [...pointDetails.values()]].some((items) => items.some((item) => item?.size))

/** In the plane. */
export function asksForRefinement(sketch: Omit<Sketch, 'points'>): boolean {
  const { minAngle, maxArea, size, regionAreas } = sketch.settings
  const limitsRegions = regionAreas && sketch.seeds.some((seed) => seed.maxArea)
  return Boolean(minAngle || maxArea || size || limitsRegions) || hasLocalSizes(sketch)
}

/** Whether the mesh of a plane sketch is more than the triangulation that follows its edits. */
export const needsFullMeshing = (sketch: Sketch): boolean => asksForRefinement(sketch) || sketch.settings.order === 2

/** The ids below `count` for which something holds. */
export function idsWhere(count: number, holds: (id: number) => unknown): number[] {
  const ids: number[] = []
  for (let id = 0; id < count; id++) if (holds(id)) ids.push(id)
  return ids
}

/** One more than the highest point id: the id that the next point gets. */
export const pointSlots = (sketch: Sketch): number => sketch.points.length / sketch.dimension

export const hasPoint = (sketch: Sketch, id: number): boolean => Number.isFinite(sketch.points[id * sketch.dimension])

export const pointAt = ({ points, dimension }: Sketch, id: number): number[] =>
  points.slice(id * dimension, (id + 1) * dimension)

export const planePointAt = ({ points, dimension }: Sketch, id: number): Vec2 => [
  points[id * dimension],
  points[id * dimension + 1],
]

/** The same sketch with no gaps among its points and segments; itself when it has none. */
export function compactSketch(sketch: Sketch): Sketch {
  if (!sketch.points.includes(NaN) && !sketch.segments.includes(null)) return sketch
  const newIds = new Int32Array(pointSlots(sketch)).fill(-1)
  const kept = idsWhere(newIds.length, (id) => hasPoint(sketch, id))
  kept.forEach((id, newId) => (newIds[id] = newId))
  const renumber = (pairs: PointPair[]): PointPair[] =>
    pairs.map(([a, b]): PointPair => [newIds[a], newIds[b]]).filter(([a, b]) => a >= 0 && b >= 0)
  const { surface } = sketch
  const details = [...sketch.pointDetails].filter(([id]) => newIds[id] >= 0)
  return {
    ...sketch,
    points: sketch.points.filter((coordinate) => !Number.isNaN(coordinate)),
    pointDetails: new Map(details.map(([id, detail]) => [newIds[id], detail])),
    pointValues: sketch.pointValues.map((values) => kept.map((id) => values[id] ?? NaN)),
    segments: sketch.segments.flatMap((old) => (old ? { ...old, a: newIds[old.a], b: newIds[old.b] } : [])),
    flippedEdges: renumber(sketch.flippedEdges),
    forbiddenEdges: renumber(sketch.forbiddenEdges),
    ...(surface && { surface: { ...surface, triangles: surface.triangles.map((id) => newIds[id]) } }),
  }
}
