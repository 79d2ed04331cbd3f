import type { Vec2 } from '../../src-worker/geometry/vector'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import type { Seed, Segment, Sketch } from '../../src-worker/project/sketch/sketch'
import { addChords } from '../viewport/segmentShapes'
import { changed } from './changed'

interface Region {
  seeds: number[]
}

/** All that a region's seeds say, as one seed. */
export const seedOf = ({ seeds }: Sketch, region: Region): Seed | undefined =>
  region.seeds.length > 0 ? Object.assign({}, ...region.seeds.map((index) => seeds[index])) : undefined

/** The sketch's seeds with one in place of a region's, planted at `at` if it had none. One that says nothing goes. */
export function seedsWith(sketch: Sketch, region: Region, at: Vec2, changes: Partial<Seed>): Seed[] {
  const others = sketch.seeds.filter((_, index) => !region.seeds.includes(index))
  const seed = changed(seedOf(sketch, region) ?? { at }, changes)
  return Object.keys(seed).length > 1 ? [...others, seed] : others
}

export const seedRemovalEdit = ({ seeds }: Sketch, removed: Set<Seed>): SketchEdit => ({
  kind: 'parts',
  parts: { seeds: seeds.filter((seed) => !removed.has(seed)) },
})

/** The seeds that see nothing but chosen segments to their left and right, above and below. */
export function seedsEnclosedBy(sketch: Sketch, isChosen: (segment: Segment, id: number) => boolean): Set<Seed> {
  if (sketch.dimension !== 2 || sketch.seeds.length === 0) return new Set()
  const chosen: number[] = []
  const others: number[] = []
  sketch.segments.forEach(
    (segment, id) => segment && addChords(sketch, segment, isChosen(segment, id) ? chosen : others),
  )
  const isEnclosed = ({ at }: Seed): boolean => {
    const near = clearances(at, chosen)
    return near.every(Number.isFinite) && clearances(at, others).every((distance, side) => near[side] <= distance)
  }
  return new Set(sketch.seeds.filter(isEnclosed))
}

/** How far it is from a place to the first of some lines, in each of the four directions of the axes. */
function clearances(at: Vec2, lines: number[]): number[] {
  const found = [Infinity, Infinity, Infinity, Infinity]
  for (let i = 0; i < lines.length; i += 4) {
    for (let along = 0; along < 2; along++) {
      const across = 1 - along
      const from = lines[i + across] - at[across]
      const to = lines[i + 2 + across] - at[across]
      if (from > 0 === to > 0) continue
      const offset = lines[i + along] - at[along] + (from / (from - to)) * (lines[i + 2 + along] - lines[i + along])
      const side = 2 * along + Number(offset > 0)
      found[side] = Math.min(found[side], Math.abs(offset))
    }
  }
  return found
}
