// The geometry of each kind of entity, in the coordinates of the block that holds it.
import { cross, type Vec2, type Vec3 } from '../../../geometry/vector'
import { bulged, circle, direction, FULL_TURN, type Piece } from '../drawing/pieces'
import { nested, objectFrame, scaled, shifted, unit, WORLD, type Frame } from './frames'
import type { DxfRecord } from './records'
import { splineOf, type SpaceSpline } from './splines'

export interface Insert {
  kind: 'insert'
  record: DxfRecord
  /** At the first copy's insertion point, turned but not scaled: the array's spacing is measured in it. */
  frame: Frame
  scale: Frame
  counts: Vec2
  spacing: Vec2
}

export type Shape =
  | { kind: 'point'; at: Vec3 }
  | { kind: 'chain'; corners: Vec3[] }
  | { kind: 'flat'; frame: Frame; pieces: Piece[] }
  | { kind: 'spline'; spline: SpaceSpline }
  | Insert

const extrusionOf = (record: DxfRecord): Vec3 => record.point(210, WORLD[2])
const ownFrame = (record: DxfRecord, origin: Vec3): Frame => shifted(objectFrame(extrusionOf(record)), origin)

/** In degrees: enough for a full turn written as 6.2832. */
const ANGLE_SLACK = 1e-3

/** Counter-clockwise about the origin, between angles in degrees. Ends a turn apart make a whole circle. */
function arcPieces(radius: number, start: number, end: number): Piece[] {
  const sweep = (((end - start) % 360) + 360) % 360
  if (Math.min(sweep, 360 - sweep) < ANGLE_SLACK && Math.abs(end - start) > 180) return [circle([0, 0], radius)]
  const at = (degrees: number): Vec2 => [radius * direction(degrees)[0], radius * direction(degrees)[1]]
  const stops = sweep > 270 ? [start, start + sweep / 2, end] : [start, end]
  const bulge = Math.tan((sweep / (stops.length - 1) / 360) * (Math.PI / 2))
  return stops.slice(1).flatMap((stop, i) => bulged(at(stops[i]), at(stop), bulge))
}

function arc(record: DxfRecord): Shape {
  const radius = Math.abs(record.required(40, 'radius'))
  const [start, end] = record.type === 'CIRCLE' ? [0, 360] : [record.number(50), record.number(51, 360)]
  const pieces = radius === 0 ? [] : arcPieces(radius, start, end)
  return { kind: 'flat', frame: ownFrame(record, record.requiredPoint(10)), pieces }
}

/** An arc of the unit circle, in the frame of the ellipse's axes. */
function ellipse(record: DxfRecord): Shape {
  const major = record.requiredPoint(11)
  const normal = unit(extrusionOf(record))
  const minor = scaled(cross(normal, major), record.required(40, 'ratio of axes'))
  const [start, end] = [record.number(41), record.number(42, FULL_TURN)].map((radians) => (radians / FULL_TURN) * 360)
  const pieces = arcPieces(1, start, start === end ? start + 360 : end)
  return { kind: 'flat', frame: [major, minor, normal, record.requiredPoint(10)], pieces }
}

const CLOSED = 1
const IN_SPACE = 8
const POLYGON_MESH = 16
const POLYFACE_MESH = 64
/** A vertex of the frame that a spline-fit polyline was made from; the curve does not pass through it. */
const FRAME_VERTEX = 16

/** Each vertex is x, y and the bulge of the piece that starts there. */
function flatPolyline(record: DxfRecord, vertices: Vec3[], elevation: number): Shape {
  const round = record.number(70) & CLOSED ? [...vertices, ...vertices.slice(0, 1)] : vertices
  const pieces = round.slice(1).flatMap(([x, y], i) => bulged([round[i][0], round[i][1]], [x, y], round[i][2]))
  return { kind: 'flat', frame: ownFrame(record, [0, 0, elevation]), pieces }
}

function lightweightPolyline(record: DxfRecord): Shape {
  const vertices = record.points(10, 42)
  // Some writers count the first vertex of a closed polyline twice.
  if (record.number(90) > vertices.length + 1)
    throw record.fault(`announces ${record.number(90)} vertices but has ${vertices.length}`)
  return flatPolyline(record, vertices, record.number(38))
}

/** Undefined for a mesh, which the format also calls a POLYLINE. */
export function polylineOf(record: DxfRecord, vertexRecords: DxfRecord[]): Shape | undefined {
  const flags = record.number(70)
  if (flags & (POLYGON_MESH | POLYFACE_MESH)) return undefined
  const drawn = vertexRecords.filter((vertex) => !(vertex.number(70) & FRAME_VERTEX))
  const corners = drawn.map((vertex) => vertex.requiredPoint(10))
  if (flags & IN_SPACE)
    return { kind: 'chain', corners: flags & CLOSED ? [...corners, ...corners.slice(0, 1)] : corners }
  return flatPolyline(
    record,
    corners.map(([x, y], i) => [x, y, drawn[i].number(42)]),
    record.number(30),
  )
}

function insert(record: DxfRecord): Insert {
  const [cos, sin] = direction(record.number(50))
  const turn: Frame = [[cos, sin, 0], [-sin, cos, 0], WORLD[2], WORLD[3]]
  // A scale of 0 is how some writers say that none was set.
  const [x, y, z] = [41, 42, 43].map((code, axis) => scaled(WORLD[axis], record.number(code) || 1))
  const spacing: Vec2 = [record.number(44), record.number(45)]
  const count = (axis: number): number => (spacing[axis] === 0 ? 1 : Math.max(1, Math.floor(record.number(70 + axis))))
  const frame = nested(ownFrame(record, record.point(10)), turn)
  return { kind: 'insert', record, frame, scale: [x, y, z, WORLD[3]], counts: [count(0), count(1)], spacing }
}

/** Undefined for an entity that is not geometry to mesh. */
export function shapeOf(record: DxfRecord): Shape | undefined {
  switch (record.type) {
    case 'POINT':
      return { kind: 'point', at: record.requiredPoint(10) }
    case 'LINE':
      return { kind: 'chain', corners: [record.requiredPoint(10), record.requiredPoint(11)] }
    case 'CIRCLE':
    case 'ARC':
      return arc(record)
    case 'ELLIPSE':
      return ellipse(record)
    case 'LWPOLYLINE':
      return lightweightPolyline(record)
    case 'SPLINE': {
      const spline = splineOf(record)
      return spline && { kind: 'spline', spline }
    }
    case 'INSERT':
      return insert(record)
  }
  return undefined
}
