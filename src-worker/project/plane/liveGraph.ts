import { EditableGraph } from '../../planar/edit/editableGraph'
import { methodNamed } from '../../planar/methods/methods'
import { NONE } from '../../planar/topology'
import { hasPoint, type PointPair, type Sketch } from '../sketch/sketch'
import { flatten, type FlatSketch } from './flatten'
import { labelsOff, placeOf } from './planeSketch'
import { SegmentCutter } from './segmentCutter'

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

  constructor(private readonly sketch: Sketch) {
    const flat = flatten(sketch, this.cutter)
    this.graph = new EditableGraph(flat, methodNamed(sketch.settings.method))
    this.sources = Array.from(flat.sources)
    this.spans = Array.from(flat.spans)
    this.firstPointCount = sketch.points.length / 2
    this.pointCount = flat.points.length / 2
    this.sources.forEach((source, part) => this.partsOf(source).push(part))
    this.update([], [])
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
  update(points: Iterable<number>, changedSegments: Iterable<number>): void {
    const { graph, sketch } = this
    const segments = new Set(changedSegments)
    for (const point of points)
      for (const part of graph.segmentsAt(this.pointOf(point))) segments.add(this.sources[part])
    const asPoints = (pairs: PointPair[]): PointPair[] => pairs.map(([a, b]) => [this.pointOf(a), this.pointOf(b)])
    graph.wishes = { flippedEdges: asPoints(sketch.flippedEdges), forbiddenEdges: asPoints(sketch.forbiddenEdges) }
    graph.edit(() => {
      for (const segment of segments) this.remove(segment)
      for (const point of points) {
        if (hasPoint(sketch, point)) graph.setPoint(this.pointOf(point), ...placeOf(sketch, point))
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
