import { EditableGraph } from '../../planar/edit/editableGraph'
import { methodNamed } from '../../planar/methods/methods'
import { NONE } from '../../planar/topology'
import { hasPoint, idsWhere, pointSlots, type PointPair, type Segment, type Sketch } from '../sketch/sketch'
import { flatten, type FlatSketch } from './flatten'
import { labelsOff, placeOf, pointsOff } from './planeSketch'
import { SegmentCutter } from './segmentCutter'

const isSamePoint = (one: Sketch, other: Sketch, id: number): boolean =>
  [2 * id, 2 * id + 1].every((i) => Object.is(one.points[i] ?? NaN, other.points[i] ?? NaN))

const isCutAlike = (one: Segment | null, other: Segment | null): boolean =>
  (['a', 'b', 'curve', 'size', 'label'] as const).every((trait) => one?.[trait] === other?.[trait])

/** A sketch's straight segments and their triangulation, brought up to date one point or segment at a time. */
export class LiveGraph implements FlatSketch {
  readonly graph: EditableGraph
  readonly sources: number[]
  readonly spans: number[]
  /** Points made after the first build, both ways. Those of the first build have the sketch's ids. */
  private readonly laterPoints = new Map<number, number>()
  private readonly laterSketchPoints = new Map<number, number>()
  private readonly firstPointCount: number
  private pointCount: number
  private readonly partsBySegment = new Map<number, number[]>()
  private readonly cutter = new SegmentCutter()
  private readonly freePoints: number[] = []
  private readonly freeSegments: number[] = []

  /** The sketch's points that go with what is switched off. */
  private off: Set<number>

  constructor(private sketch: Sketch) {
    this.off = pointsOff(sketch)
    const flat = flatten(sketch, this.cutter)
    this.graph = new EditableGraph(flat, methodNamed(sketch.settings.method))
    this.sources = Array.from(flat.sources)
    this.spans = Array.from(flat.spans)
    this.firstPointCount = sketch.points.length / 2
    this.pointCount = flat.points.length / 2
    this.sources.forEach((source, part) => this.partsOf(source).push(part))
    this.catchUp([], [])
  }

  get points(): Float64Array {
    return this.graph.points
  }

  get segments(): number[] {
    return this.graph.segments
  }

  readonly sketchPointOf = (point: number): number =>
    point < this.firstPointCount ? point : (this.laterSketchPoints.get(point) ?? NONE)

  pointOf(sketchPoint: number): number {
    if (sketchPoint < this.firstPointCount) return sketchPoint
    if (!this.laterPoints.has(sketchPoint)) {
      this.laterPoints.set(sketchPoint, this.pointCount)
      this.laterSketchPoints.set(this.pointCount++, sketchPoint)
    }
    return this.laterPoints.get(sketchPoint)!
  }

  /** Catches up with the sketch, in which these points and segments have changed. */
  update(points: Iterable<number>, segments: Iterable<number>): void {
    const [wereOff, areOff] = [this.off, pointsOff(this.sketch)]
    const switched = [...wereOff, ...areOff].filter((point) => wereOff.has(point) !== areOff.has(point))
    this.off = areOff
    this.catchUp(new Set([...points, ...switched]), segments)
  }

  /** Goes over to another sketch with the same ids. The one that it had must not have changed meanwhile. */
  turnTo(next: Sketch): void {
    const { sketch } = this
    const points = idsWhere(Math.max(pointSlots(sketch), pointSlots(next)), (id) => !isSamePoint(sketch, next, id))
    const segments = idsWhere(
      Math.max(sketch.segments.length, next.segments.length),
      (id) => !isCutAlike(sketch.segments[id], next.segments[id]),
    )
    this.sketch = next
    this.update(points, segments)
  }

  private catchUp(points: Iterable<number>, changedSegments: Iterable<number>): void {
    const { graph, sketch } = this
    const segments = new Set(changedSegments)
    for (const point of points)
      for (const part of graph.segmentsAt(this.pointOf(point))) segments.add(this.sources[part])
    const asPoints = (pairs: PointPair[]): PointPair[] => pairs.map(([a, b]) => [this.pointOf(a), this.pointOf(b)])
    graph.wishes = { flippedEdges: asPoints(sketch.flippedEdges), forbiddenEdges: asPoints(sketch.forbiddenEdges) }
    graph.edit(() => {
      for (const segment of segments) this.remove(segment)
      for (const point of points) {
        if (hasPoint(sketch, point) && !this.off.has(point))
          graph.setPoint(this.pointOf(point), ...placeOf(sketch, point))
        else if (graph.hasPoint(this.pointOf(point))) graph.removePoint(this.pointOf(point))
      }
      const off = labelsOff(sketch, 'facet')
      for (const segment of segments) if (!off.has(sketch.segments[segment]?.label)) this.add(segment)
    })
  }

  private partsOf(segment: number): number[] {
    if (!this.partsBySegment.has(segment)) this.partsBySegment.set(segment, [])
    return this.partsBySegment.get(segment)!
  }

  private remove(segment: number): void {
    const parts = this.partsOf(segment)
    const onCurve = parts.slice(1).map((part) => this.graph.segments[2 * part])
    for (const part of parts) {
      this.graph.removeSegment(part)
      this.freeSegments.push(part)
    }
    for (const point of onCurve) {
      this.graph.removePoint(point)
      this.freePoints.push(point)
    }
    this.partsBySegment.delete(segment)
    this.cutter.forget(segment)
  }

  private add(source: number): void {
    const segment = this.sketch.segments[source]
    if (!segment || !hasPoint(this.sketch, segment.a) || !hasPoint(this.sketch, segment.b)) return
    const { cuts, inner } = this.cutter.cut(this.sketch, source)
    const onCurve = inner.map((place) => {
      const point = this.freePoints.pop() ?? this.pointCount++
      this.graph.setPoint(point, ...place)
      return point
    })
    const chain = [this.pointOf(segment.a), ...onCurve, this.pointOf(segment.b)]
    for (let i = 1; i < chain.length; i++) {
      const part = this.freeSegments.pop() ?? this.sources.length
      this.sources[part] = source
      this.spans[2 * part] = cuts[i - 1]
      this.spans[2 * part + 1] = cuts[i]
      this.partsOf(source).push(part)
      this.graph.addSegment(part, chain[i - 1], chain[i])
    }
  }
}
