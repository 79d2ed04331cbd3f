export const PLANE_METHODS = ['incremental', 'edge-swap', 'retriangulate', 'three-coins', 'find-cdt'] as const
export const SPACE_METHODS = ['cavity', 'trsph1', 'trsph2', 'trsph3'] as const
export const CRITERIA = ['sphere', 'solid-angle'] as const

export type PlaneMethod = (typeof PLANE_METHODS)[number]
export type SpaceMethod = (typeof SPACE_METHODS)[number]

/** How to mesh: the flags of `meshwright mesh`, in camelCase. Lengths are in the input's units, angles in degrees. */
export interface MeshOptions {
  /** Mesh the whole convex hull, whatever the segments enclose. */
  hull?: boolean
  /** Close gaps up to this wide, between points and between a loose end and a segment. */
  snap?: number
  method?: PlaneMethod | SpaceMethod
  /** 2 adds a node to every edge. */
  order?: 1 | 2
  /** The edge length to aim for. */
  size?: number
  /** How fast a local size may grow, in length per length of distance. */
  grading?: number
  /** Stop refining at this many vertices. */
  maxVertices?: number
  /** Add no vertex on a segment, or on a solid's surface. */
  keepBoundary?: boolean
  /** How far an edge may stray from the curve that it stands for. */
  curveTolerance?: number
  minAngle?: number
  maxArea?: number
  /** Apply the regions' own area limits. */
  regionAreas?: boolean
  /** Passes of smoothing over the added vertices after refinement. */
  smoothing?: number
  /** In space: which of two ways to fill the same room is the better. */
  criterion?: (typeof CRITERIA)[number]
  /** In a solid: the largest ratio of a cell's circumradius to its shortest edge. */
  radiusEdge?: number
  maxVolume?: number
  /** A surface splits into patches where it bends by more than this. */
  featureAngle?: number
  /** Sweep the plane mesh along z, from 0 to this height. */
  extrude?: number
  /** Sweep the plane mesh about the y axis, through this angle. */
  revolve?: number
  /** How many steps a sweep takes. */
  layers?: number
}

export const DEFAULT_GRADING = 0.3
export const DEFAULT_SMOOTHING = 2
/** A size alone would leave slivers beside every short edge of the input, so it brings this angle with it. */
export const MIN_ANGLE_WITH_SIZE = 25
export const LARGEST_MIN_ANGLE = 40
export const DEFAULT_FEATURE_ANGLE = 40
export const SMALLEST_RADIUS_EDGE = 1.1
const LARGEST_TURN_A_LAYER = 120

/** The method that is asked for if it is one of these, and else the first of them. */
const methodAmong = <Method>(methods: readonly Method[], { method }: MeshOptions): Method =>
  methods.find((known) => known === method) ?? methods[0]

export const planeMethodOf = (options: MeshOptions): PlaneMethod => methodAmong(PLANE_METHODS, options)

export const spaceMethodOf = (options: MeshOptions): SpaceMethod => methodAmong(SPACE_METHODS, options)

export const fewestLayers = ({ revolve = 0 }: MeshOptions): number =>
  Math.ceil(Math.abs(revolve) / LARGEST_TURN_A_LAYER) || 1

/** In space: whether the options ask for more than the input's own points. */
export const refinesSpace = ({ radiusEdge, maxVolume, size }: MeshOptions): boolean =>
  Boolean(radiusEdge || maxVolume || size)

export const isSwept = ({ extrude, revolve }: MeshOptions): boolean => extrude !== undefined || revolve !== undefined

/** The options of the plane mesh that a sweep starts from. */
export const withoutSweep = ({ extrude, revolve, layers, ...options }: MeshOptions): MeshOptions => options
