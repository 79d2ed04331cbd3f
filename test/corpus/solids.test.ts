import { expect, test } from 'vitest'
import { cellCount } from '../../src-worker/geometry/mesh'
import { corpusEntries } from '../support/corpus'
import { areasByLabel, corpusSurface, volumesByLabel } from '../support/solids'
import { checkedFill } from '../volume/solid/checks'
import { intrusions } from '../volume/solid/intrusions'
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

test.each(solids)('%s fills to its volume and surface, and is constrained Delaunay', (file, facts) => {
  const mesh = fill(file, facts, {}, 1e-6)
  expect(mesh.warnings).toEqual([])
  expect(intrusions(mesh).filter((depth) => depth > 1.01e-5)).toEqual([])
})

test.each(refined)('%s keeps them when refined, with no more cells or slivers than TetGen allows', (file, facts) => {
  const mesh = fill(file, facts, { radiusEdge: 1.414 }, 1e-5)
  expect(mesh.complete).toBe(true)
  if (process.env.REFINE) return
  expect(cellCount(mesh)).toBeLessThanOrEqual(1.25 * facts.tetgen.cells)
  expect(sliverShare(mesh)).toBeLessThanOrEqual(facts.tetgen.slivers / 2)
})
