import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Tetrahedralization, tetrahedralize } from '../../src-worker/library'
import { randomPoints } from '../support/random'
import { gridPoints } from '../support/space'
import { bestTime, compare } from './measure'

/** The time that TetGen itself reports for its Delaunay step, in milliseconds; null where it is not installed. */
function tetgenTime(points) {
  const folder = mkdtempSync(join(tmpdir(), 'meshwright-bench-'))
  const count = points.length / 3
  const lines = Array.from({ length: count }, (_, i) => `${i} ${points.subarray(3 * i, 3 * i + 3).join(' ')}`)
  try {
    writeFileSync(join(folder, 'points.node'), `${count} 3 0 0\n${lines.join('\n')}\n`)
    const report = execFileSync('tetgen', ['-NEF', 'points.node'], { cwd: folder, encoding: 'utf8' })
    return 1000 * Number(report.match(/Delaunay seconds:\s+(\S+)/)[1])
  } catch (error) {
    if (error.code === 'ENOENT') return null
    throw error
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function againstTetgen(what, points, ours, atMost?) {
  const theirs = tetgenTime(points)
  if (theirs === null) console.log(`  ${what}: ${Math.round(ours)} ms; install tetgen to compare`)
  else compare(what, ours, "TetGen's Delaunay step", theirs, atMost)
}

const timeOf = (points, runs, options?) => bestTime(() => tetrahedralize({ points }, options), runs)

// The first run of the process, so that its peak memory is this run's alone.
const million = randomPoints(1_000_000, 1, 3)
const firstTime = timeOf(million, 1)
const peakMegabytes = process.resourceUsage().maxRSS / 1024
const millionTime = Math.min(firstTime, timeOf(million, 1))
againstTetgen('1,000,000 random points', million, millionTime, 1)
compare('  peak memory of the process', peakMegabytes, 'target', 800, 1, 'MB')
compare('  ten times the input', millionTime, '100,000 points', timeOf(randomPoints(100_000, 2, 3), 2), 15)

const grid = gridPoints(50, 50, 50)
againstTetgen('50 × 50 × 50 grid', grid, timeOf(grid, 2))

// On the sphere but for rounding, so that plain floating point settles hardly any test.
const onSphere = randomPoints(50_000, 5, 3).map((value, i, all) => {
  const first = i - (i % 3)
  return (value - 0.5) / Math.hypot(all[first] - 0.5, all[first + 1] - 0.5, all[first + 2] - 0.5)
})
againstTetgen('50,000 points on a sphere', onSphere, timeOf(onSphere, 2))

const [few, many] = [2_000, 20_000].map((count) => timeOf(randomPoints(count, 3, 3), 2, { method: 'trsph1' }))
compare('trsph1, 20,000 random points', many, '2,000 points', few)
compare('  exponent of its growth', Math.log10(many / few), "the paper's", 4 / 3, undefined, '')

const [inSmall, inLarge] = [2_000, 200_000].map((count) => {
  const mesh = new Tetrahedralization({ points: randomPoints(count, 4, 3) })
  let seed = 4
  return bestTime(() => {
    const places = randomPoints(1_000, ++seed, 3)
    for (let id = 0; id < 1_000; id++) mesh.moveVertex(id, places[3 * id], places[3 * id + 1], places[3 * id + 2])
  })
})
compare('1,000 moves among 200,000 points', inLarge, 'among 2,000', inSmall)
