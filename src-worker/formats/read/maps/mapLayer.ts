import type { Label } from '../../../geometry/mesh'
import { problemAtPlaces } from '../../../geometry/problem'
import { makeSketch, type Fill, type Segment } from '../../../project/sketch/sketch'
import type { Reading, SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { quoted, warningInFile } from '../../refusals'
import { asUtf8, narrowText } from '../../text/decode'
import { SharedPoints } from '../sharedPoints'

/** x, y and perhaps a height. */
export type Position = number[]

const NAME_FIELDS = [/^name$/i, /^(nom|nombre|nome|naam|navn|namn|title|label)$/i, /^name|name$/i, /^(id|code)$/i]

/** Which of a map layer's attributes could name its features, the likeliest first. */
export const nameFieldsAmong = (fields: string[]): string[] =>
  NAME_FIELDS.flatMap((pattern) => fields.filter((field) => pattern.test(field)))

/** For a format that cannot declare a code page: says so if one had to be assumed for a name. */
export function warnOfCodePage(file: SourceFile, { sketch, warnings }: Reading): Reading {
  const doubtful = sketch.labels.find(({ name }) => /\P{ASCII}/u.test(name))
  if (!doubtful || asUtf8(narrowText(file.bytes)) !== undefined) return { sketch, warnings }
  const advice = 'if they look wrong, save the file as UTF-8'
  const cause = `names such as ${quoted(doubtful.name)} were read as Windows-1252; ${advice}`
  return { sketch, warnings: [...warnings, warningInFile(file.name, cause, 'assumedCodePage')] }
}

/** Builds a sketch from the features of a map: GeoJSON, WKT or a Shapefile. Feature n has the label number n. */
export class MapLayer {
  private readonly shared = new SharedPoints()
  private readonly sketch = makeSketch({ points: this.shared.points })
  private readonly heights: number[] = []
  private readonly clashingHeights = new Map<number, Position>()
  private readonly labelled = new Set<Label['of']>()
  private feature = 0
  private featureName: string | undefined

  constructor(private readonly file: string) {}

  /** What is added from now on belongs to a new feature. Before the first, it has no label. */
  beginFeature(name?: string): void {
    this.feature++
    this.featureName = name?.replace(/\p{Cc}+/gu, ' ').trim() || undefined
    this.labelled.clear()
  }

  /** A survey has many points and few names, so only a named point takes a label. */
  addPoint(position: Position): void {
    const id = this.idOf(position)
    if (this.featureName) this.sketch.pointDetails.set(id, this.labelFor('point'))
  }

  addLine(positions: Position[]): void {
    this.addChain(positions, { ...this.labelFor('facet'), line: true })
  }

  /** The first ring, less each of the others. */
  addPolygon([outer, ...holes]: Position[][]): void {
    if (!outer?.length) return
    const cuts = this.addFill([outer], this.labelFor('cell'))
    for (const hole of holes) this.addFill([hole], { cuts })
  }

  /** Rings in no order, which nest: solid, hole, island. */
  addNestedRings(rings: Position[][]): void {
    this.addFill(rings, this.labelFor('cell'))
  }

  finish(): Reading {
    const { sketch, heights } = this
    if (heights.some(Number.isFinite)) sketch.pointValues = [heights]
    // Lines bound nothing, so with no polygon they are break lines among points.
    if (sketch.fills.length === 0 && sketch.segments.length > 0) sketch.settings = { hull: true }
    const clashes = [...this.clashingHeights.values()]
    if (clashes.length === 0) return { sketch, warnings: [] }
    const one = 'point has several heights and keeps the first'
    const many = 'points have several heights and keep the first'
    return { sketch, warnings: [problemAtPlaces('clashingValues', one, many, clashes)] }
  }

  private labelFor(of: Label['of']): { label?: number } {
    const number = this.feature
    if (number === 0) return {}
    if (!this.labelled.has(of)) this.sketch.labels.push({ of, number, name: this.featureName ?? `feature_${number}` })
    this.labelled.add(of)
    return { label: number }
  }

  private addFill(rings: Position[][], details: Omit<Fill, 'rule'>): number {
    const fill = this.sketch.fills.push({ rule: 'evenodd', ...details }) - 1
    for (const ring of rings) if (ring.length > 0) this.addChain([...ring, ring[0]], { fill })
    return fill
  }

  private addChain(positions: Position[], details: Omit<Segment, 'a' | 'b'>): void {
    const { segments } = this.sketch
    checkLimit('segments', segments.length + positions.length - 1, this.file)
    let a = -1
    for (const position of positions) {
      const b = this.idOf(position)
      if (a >= 0 && a !== b) segments.push({ a, b, ...details })
      a = b
    }
  }

  private idOf([x, y, height = NaN]: Position): number {
    const id = this.shared.idOf(x, y)
    checkLimit('points', id + 1, this.file)
    const known = id < this.heights.length ? this.heights[id] : NaN
    if (Number.isNaN(known)) this.heights[id] = height
    else if (height !== known && !Number.isNaN(height)) this.clashingHeights.set(id, [x, y])
    return id
  }
}
