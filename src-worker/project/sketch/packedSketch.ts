// A sketch on its way between threads. A structured clone takes a plain array number by number and a list of segments
// object by object, which would hold the page up for long; a typed array it takes whole.
import type { Segment, Sketch } from './sketch'

type Traits = Omit<Segment, 'a' | 'b'>

export interface PackedSketch extends Omit<Sketch, 'points' | 'pointValues' | 'segments' | 'surface'> {
  points: Float64Array
  pointValues: Float64Array[]
  /** Three a segment: its ends and the index of its traits, which is -1 where it was removed. */
  segments: Int32Array
  /** Segments in a row mostly share theirs. */
  traits: Traits[]
  surface?: { triangles: Float64Array; labels: Float64Array }
}

export function packSketch({ points, pointValues, segments, surface, ...rest }: Sketch): PackedSketch {
  return {
    ...rest,
    ...packSegments(segments),
    points: new Float64Array(points),
    pointValues: pointValues.map((values) => new Float64Array(values)),
    ...(surface && {
      surface: { triangles: new Float64Array(surface.triangles), labels: new Float64Array(surface.labels) },
    }),
  }
}

export function unpackSketch({ points, pointValues, segments, traits, surface, ...rest }: PackedSketch): Sketch {
  return {
    ...rest,
    points: plainArray(points),
    pointValues: pointValues.map(plainArray),
    segments: unpackSegments({ segments, traits }),
    ...(surface && { surface: { triangles: plainArray(surface.triangles), labels: plainArray(surface.labels) } }),
  }
}

export type PackedSegments = Pick<PackedSketch, 'segments' | 'traits'>

export function packSegments(all: Sketch['segments']): PackedSegments {
  const segments = new Int32Array(3 * all.length).fill(-1)
  const traits: Traits[] = []
  let last: Segment | undefined
  all.forEach((segment, id) => {
    if (!segment) return
    if (!last || !hasTraitsOf(segment, last) || !hasTraitsOf(last, segment)) {
      const { a, b, ...own } = segment
      traits.push(own)
    }
    last = segment
    segments[3 * id] = segment.a
    segments[3 * id + 1] = segment.b
    segments[3 * id + 2] = traits.length - 1
  })
  return { segments, traits }
}

export function unpackSegments({ segments, traits }: PackedSegments): Sketch['segments'] {
  const segmentAt = (i: number): Segment | null =>
    segments[i + 2] < 0 ? null : { a: segments[i], b: segments[i + 1], ...traits[segments[i + 2]] }
  return Array.from({ length: segments.length / 3 }, (_, id) => segmentAt(3 * id))
}

function hasTraitsOf(segment: Segment, other: Segment): boolean {
  for (const name in other) {
    if (name !== 'a' && name !== 'b' && segment[name as keyof Traits] !== other[name as keyof Traits]) return false
  }
  return true
}

/** Several times as fast as `Array.from`, and the numbers stay unboxed. */
function plainArray(values: Float64Array): number[] {
  const plain = new Array<number>(values.length)
  for (let i = 0; i < values.length; i++) plain[i] = values[i]
  return plain
}
