import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import {
  hasPoint,
  pointAt,
  pointSlots,
  type PointPair,
  type Segment,
  type Sketch,
} from '../../src-worker/project/sketch/sketch'
import { changed } from './changed'
import { PlaceTable } from './placeTable'

/**
 * Adds pieces that have no gaps, and whose label numbers are the sketch's. With `joinWithin`, a point that lands so near
 * to one that is there becomes that point, and a drawn segment that is there already is not added again.
 */
export function appendEdits(sketch: Sketch, pieces: Sketch[], joinWithin?: number): SketchEdit[] {
  const addition = new Addition(sketch, joinWithin)
  for (const piece of pieces) addition.add(piece)
  return [{ kind: 'parts', parts: addition.parts }, ...addition.edits]
}

class Addition {
  readonly edits: SketchEdit[] = []
  readonly parts: Pick<Sketch, 'fills' | 'seeds' | 'flippedEdges' | 'forbiddenEdges'>
  readonly #places?: PlaceTable
  readonly #links = new Set<string | undefined>()
  #points: number
  #segments: number

  constructor(sketch: Sketch, joinWithin?: number) {
    const { fills, seeds, flippedEdges, forbiddenEdges } = sketch
    this.parts = {
      fills: [...fills],
      seeds: [...seeds],
      flippedEdges: [...flippedEdges],
      forbiddenEdges: [...forbiddenEdges],
    }
    this.#points = pointSlots(sketch)
    this.#segments = sketch.segments.length
    if (joinWithin === undefined) return
    this.#places = new PlaceTable(joinWithin)
    for (let id = 0; id < this.#points; id++) if (hasPoint(sketch, id)) this.#places.add(id, pointAt(sketch, id))
    for (const segment of sketch.segments) if (segment) this.#links.add(linkOf(segment))
  }

  add(piece: Sketch): void {
    const { parts } = this
    const ids = this.#addPoints(piece)
    const firstFill = parts.fills.length
    for (const old of piece.segments) {
      const segment = { ...old!, a: ids[old!.a], b: ids[old!.b] }
      if (segment.fill !== undefined) segment.fill += firstFill
      if (this.#isNew(segment)) this.edits.push({ kind: 'segment', id: this.#segments++, segment })
    }
    for (const fill of piece.fills) {
      const cuts = fill.cuts === undefined ? undefined : fill.cuts + firstFill
      parts.fills.push(changed(fill, { cuts, within: fill.within?.map((id) => id + firstFill) }))
    }
    for (const seed of piece.seeds) parts.seeds.push(seed)
    for (const list of ['flippedEdges', 'forbiddenEdges'] as const) {
      for (const [a, b] of piece[list]) parts[list].push([ids[a], ids[b]] satisfies PointPair)
    }
  }

  /** The id that each of the piece's points gets. */
  #addPoints(piece: Sketch): number[] {
    const firstNew = this.#points
    const places = Array.from({ length: pointSlots(piece) }, (_, own) => pointAt(piece, own))
    const ids = places.map((place) => this.#places?.find(place) ?? this.#points++)
    ids.forEach((id, own) => {
      if (id < firstNew) return
      this.#places?.add(id, places[own])
      this.edits.push({ kind: 'point', id, at: places[own] })
      const details = piece.pointDetails.get(own)
      if (details) this.edits.push({ kind: 'pointDetails', id, details })
      piece.pointValues.forEach(({ [own]: value = NaN }, attribute) => {
        if (!Number.isNaN(value)) this.edits.push({ kind: 'pointValue', id, attribute, value })
      })
    })
    return ids
  }

  #isNew(segment: Segment): boolean {
    const link = this.#places && linkOf(segment)
    if (link === undefined) return true
    return !this.#links.has(link) && Boolean(this.#links.add(link))
  }
}

/** The same text for drawn segments that run along each other. A fill needs every segment of its own. */
function linkOf({ a, b, curve, fill }: Segment): string | undefined {
  if (fill !== undefined) return undefined
  const ends = a < b ? `${a} ${b}` : `${b} ${a}`
  if (!curve) return ends
  return curve.kind === 'arc' ? `${ends} ${a < b ? curve.bulge : -curve.bulge}` : `${a} ${b} ${JSON.stringify(curve)}`
}
