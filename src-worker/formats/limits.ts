import { LARGEST_FILE_BYTES } from '../project/projectFile'
import { faultInFile } from './refusals'

/** How much a reader takes on. Each is well above real use, and docs/imports.md states them. */
export const LIMITS = {
  bytes: { most: LARGEST_FILE_BYTES, of: 'bytes' },
  points: { most: 20_000_000, of: 'points' },
  segments: { most: 10_000_000, of: 'segments' },
  triangles: { most: 10_000_000, of: 'triangles' },
  nesting: { most: 200, of: 'levels of nesting' },
  expansion: { most: 2_000_000, of: 'pieces in its copies of blocks' },
  columns: { most: 20_000, of: 'columns' },
  entities: { most: 50_000_000, of: 'characters in its expanded XML entities' },
  pixels: { most: 200_000_000, of: 'pixels' },
}

export function checkLimit(limit: keyof typeof LIMITS, amount: number, file: string): void {
  if (amount <= LIMITS[limit].most) return
  const { most, of } = LIMITS[limit]
  throw faultInFile(file, `the file has more than ${most.toLocaleString('en')} ${of}, which is the limit`, 'overLimit')
}
