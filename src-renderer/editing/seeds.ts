import type { Vec2 } from '../../src-worker/geometry/vector'
import type { Seed, Sketch } from '../../src-worker/project/sketch/sketch'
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
