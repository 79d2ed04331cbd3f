// What a version-1 project file may hold. A field that is left out has the value that it has in a new sketch.
import * as z from 'zod/mini'
import { CRITERIA, PLANE_METHODS, SPACE_METHODS, type MeshOptions } from './sketch/settings'
import {
  UNITS,
  type BodySeed,
  type Fill,
  type PatchSeed,
  type PointDetails,
  type Routing,
  type Seed,
  type Segment,
  type SketchLabel,
} from './sketch/sketch'

export const PROJECT_FORMAT = 'meshwright'
export const PROJECT_VERSION = 1

const HIGHEST_SPLINE_DEGREE = 64

/** Makes a field that is added to the sketch fail to compile until it has a place in the file. */
type Shape<Model> = { [Field in keyof Required<Model>]: z.ZodMiniType<Model[Field]> }

const index = z.int().check(z.gte(0))
const vector = z.tuple([z.number(), z.number()])
const pairs = z.array(z.tuple([index, index]))
const flag = z.optional(z.boolean())
const amount = z.optional(z.number())
const size = z.optional(z.number().check(z.positive()))
const marker = z.optional(z.int32())

const listOf = <Item extends z.ZodMiniType>(item: Item) => z._default(z.array(item), () => [])

const isInt32 = (item: unknown): item is number => typeof item === 'number' && item === (item | 0)

/** Checked in one tight loop and not copied, since these hold millions of numbers. */
function longList<Item>(isItem: (item: unknown) => boolean, expected: string) {
  return z.custom<Item[]>(Array.isArray, 'expected a list').check((payload) => {
    const at = payload.value.findIndex((item) => !isItem(item))
    if (at >= 0) payload.issues.push({ code: 'custom', input: payload.value[at], path: [at], message: expected })
  })
}

const spline = z
  .strictObject({
    kind: z.literal('spline'),
    degree: z.int().check(z.gte(1), z.lte(HIGHEST_SPLINE_DEGREE)),
    knots: z.array(z.number()),
    controls: z.array(z.number()),
    weights: z.optional(z.array(z.number().check(z.positive()))),
  })
  .check((payload) => {
    const message = splineFault(payload.value)
    if (message) payload.issues.push({ code: 'custom', input: payload.value, message })
  })

function splineFault(curve: { degree: number; knots: number[]; controls: number[]; weights?: number[] }) {
  const { degree, knots, controls, weights } = curve
  const count = controls.length / 2
  if (!Number.isInteger(count)) return 'the controls of a spline come in pairs of x and y'
  if (count <= degree) return `a spline of degree ${degree} needs at least ${degree + 1} control points`
  if (knots.length !== count + degree + 1) return `this spline needs ${count + degree + 1} knots`
  if (knots.some((knot, i) => knot < knots[i - 1]) || knots[degree] === knots[count]) return 'the knots must rise'
  return weights && weights.length !== count ? `this spline needs ${count} weights` : undefined
}

const curve = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('arc'), bulge: z.number() }),
  z.strictObject({ kind: z.literal('circle'), toCentre: vector }),
  z.strictObject({ kind: z.literal('ellipse'), u: vector, v: vector, start: z.number(), sweep: z.number() }),
  spline,
])

const pointDetails = { label: marker, size } satisfies Shape<PointDetails>

const segment = {
  a: index,
  b: index,
  curve: z.optional(curve),
  label: marker,
  size,
  wall: flag,
  fill: z.optional(index),
  line: flag,
  addPoints: flag,
} satisfies Shape<Segment>

const fill = {
  rule: z.enum(['evenodd', 'nonzero']),
  label: amount,
  cuts: z.optional(index),
  within: z.optional(z.array(index)),
  clip: flag,
} satisfies Shape<Fill>

const seed = { at: vector, hole: flag, label: amount, maxArea: amount, size } satisfies Shape<Seed>

const patchSeed = { at: z.tuple([z.number(), z.number(), z.number()]), label: marker, size } satisfies Shape<PatchSeed>

const bodySeed = { ...patchSeed, hole: flag, label: amount, maxVolume: amount } satisfies Shape<BodySeed>

const label = {
  of: z.enum(['cell', 'facet', 'point']),
  number: z.number(),
  name: z.string(),
  off: flag,
} satisfies Shape<SketchLabel>

/** Types alone: meshing checks the ranges, so a project with a setting out of range still opens and can be put right. */
const settings = {
  hull: flag,
  snap: amount,
  method: z.optional(z.enum([...PLANE_METHODS, ...SPACE_METHODS])),
  order: z.optional(z.literal([1, 2])),
  size: amount,
  grading: amount,
  maxVertices: amount,
  keepBoundary: flag,
  curveTolerance: amount,
  minAngle: amount,
  maxArea: amount,
  regionAreas: flag,
  smoothing: amount,
  criterion: z.optional(z.enum(CRITERIA)),
  radiusEdge: amount,
  maxVolume: amount,
  featureAngle: amount,
  extrude: amount,
  revolve: amount,
  layers: amount,
} satisfies Shape<MeshOptions>

const routing = {
  start: z.optional(vector),
  goal: z.optional(vector),
  stops: listOf(vector),
  radius: z._default(z.number().check(z.gte(0)), 0),
  walls: z._default(z.boolean(), false),
} satisfies Shape<Routing>

const fields = z.strictObject({
  format: z.literal(PROJECT_FORMAT),
  version: z.literal(PROJECT_VERSION),
  dimension: z.literal([2, 3]),
  units: z.optional(z.enum(UNITS)),
  domain: z._default(z.enum(['nesting', 'enclosed']), 'nesting'),
  settings: z._default(z.strictObject(settings), () => ({})),
  routing: z._default(z.strictObject(routing), () => ({ stops: [], radius: 0, walls: false })),
  labels: listOf(z.strictObject(label)),
  fills: listOf(z.strictObject(fill)),
  seeds: listOf(z.strictObject(seed)),
  points: longList<number>(Number.isFinite, 'expected a finite number'),
  pointDetails: listOf(z.strictObject({ point: index, ...pointDetails })),
  pointValues: listOf(
    longList<number | null>((item) => item === null || typeof item === 'number', 'expected a number or null'),
  ),
  segments: listOf(z.strictObject(segment)),
  flippedEdges: z._default(pairs, () => []),
  forbiddenEdges: z._default(pairs, () => []),
  patchSeeds: z.optional(z.array(z.strictObject(patchSeed))),
  bodySeeds: z.optional(z.array(z.strictObject(bodySeed))),
  triangles: z.optional(longList<number>((item) => isInt32(item) && item >= 0, 'expected the index of a point')),
  triangleLabels: z.optional(longList<number>(isInt32, 'expected a whole number of 32 bits')),
})

export type ProjectFile = z.infer<typeof fields>

export const projectSchema = fields.check((payload) => {
  if (payload.issues.length > 0) return
  const [fault] = brokenLinks(payload.value)
  if (fault) payload.issues.push({ code: 'custom', input: payload.value, ...fault })
})

type Faults = Iterable<{ path: PropertyKey[]; message: string }>

function* surfaceFaults({ dimension, points, triangles, triangleLabels = [] }: ProjectFile): Faults {
  if (triangleLabels.length > 0 && 3 * triangleLabels.length !== triangles?.length) {
    yield { path: ['triangleLabels'], message: 'expected one label a triangle, or none' }
  }
  if (!triangles) return
  if (dimension !== 3) yield { path: ['triangles'], message: 'a surface needs the dimension 3' }
  if (triangles.length % 3 !== 0) yield { path: ['triangles'], message: 'expected 3 points a triangle' }
  const stray = triangles.findIndex((point) => 3 * point >= points.length)
  if (stray >= 0) yield { path: ['triangles', stray], message: `there is no point ${triangles[stray]}` }
}

function* brokenLinks(file: ProjectFile): Faults {
  const points = file.points.length / file.dimension
  const fills = file.fills.length
  const missing = (kind: string, id: number, ...path: PropertyKey[]) => ({ path, message: `there is no ${kind} ${id}` })
  if (!Number.isInteger(points)) yield { path: ['points'], message: `expected ${file.dimension} numbers a point` }
  yield* surfaceFaults(file)
  for (const [i, { a, b, fill }] of file.segments.entries()) {
    if (Math.max(a, b) >= points) yield missing('point', Math.max(a, b), 'segments', i)
    if (fill !== undefined && fill >= fills) yield missing('fill', fill, 'segments', i)
  }
  for (const [i, { cuts, within }] of file.fills.entries()) {
    if (cuts !== undefined && (cuts >= fills || cuts === i)) yield missing('other fill', cuts, 'fills', i)
    for (const other of within ?? []) if (other >= i) yield missing('earlier fill', other, 'fills', i)
  }
  for (const [i, { point }] of file.pointDetails.entries()) {
    if (point >= points) yield missing('point', point, 'pointDetails', i)
  }
  for (const [i, values] of file.pointValues.entries()) {
    if (values.length > points) yield { path: ['pointValues', i], message: 'there are more values than points' }
  }
  for (const list of ['flippedEdges', 'forbiddenEdges'] as const) {
    for (const [i, ends] of file[list].entries()) {
      if (Math.max(...ends) >= points) yield missing('point', Math.max(...ends), list, i)
    }
  }
}
