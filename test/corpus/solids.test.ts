import { expect, test } from 'vitest'
import { cellCount } from '../../src-worker/geometry/mesh'
import { corpusEntries } from '../support/corpus'
import { areasByLabel, corpusSurface, volumesByLabel } from '../support/solids'
import { checkedFill } from '../volume/solid/checks'
import { sliverShare } from '../volume/solid/slivers'

const solids = corpusEntries('solids')
/** REFINE, a regular expression, picks others: `REFINE=.` refines them all. */
const refined = solids.filter(([file]) => file.match(process.env.REFINE ?? 'joint|pinion|Einsy|plate-holes|multibody'))
const sum = (byLabel) => Object.values(byLabel).reduce((total, value) => total + value)

function fill(file, { volume, surface }, options, tolerance) {
  const mesh = checkedFill(corpusSurface(file), options, tolerance)
  expect(Math.abs(sum(volumesByLabel(mesh)) / volume - 1)).toBeLessThan(tolerance)
  expect(Math.abs(sum(areasByLabel(mesh)) / surface - 1)).toBeLessThan(tolerance)
  return mesh
}

test.each(solids)('%s fills to its volume and surface', (file, facts) => void fill(file, facts, {}, 1e-6))

test.each(refined)('%s keeps them when refined, with no more cells or slivers than TetGen allows', (file, facts) => {
  const mesh = fill(file, facts, { radiusEdge: 1.414 }, 1e-5)
  expect(mesh.complete).toBe(true)
  if (process.env.REFINE) return
  expect(cellCount(mesh)).toBeLessThanOrEqual(1.25 * facts.tetgen.cells)
  expect(sliverShare(mesh)).toBeLessThanOrEqual(facts.tetgen.slivers / 2)
})
