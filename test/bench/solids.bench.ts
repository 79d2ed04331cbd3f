// Refines the corpus's solids with Meshwright and with TetGen. SOLIDS, a regular expression, picks some by name.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { cellCount, makeMesh } from '../../src-worker/geometry/mesh'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { surfaceOf } from '../../src-worker/project/solid/surfaceOf'
import { radiusEdgeRatios } from '../support/cellShapes'
import { corpusEntries } from '../support/corpus'
import { corpusSketch } from '../support/solids'
import { sliverShare } from '../volume/solid/slivers'
import { bestTime, compare } from './measure'

const RATIO = 1.414

/** The welded surface, with only the points that it uses. */
function offOf({ points, triangles }) {
  const numbers = new Map([...new Set(triangles)].map((point, number) => [point, number]))
  const places = [...numbers.keys()].map((point) => points.subarray(3 * point, 3 * point + 3).join(' '))
  const faces = []
  for (let at = 0; at < triangles.length; at += 3)
    faces.push(
      `3 ${triangles
        .slice(at, at + 3)
        .map((point) => numbers.get(point))
        .join(' ')}`,
    )
  return ['OFF', `${places.length} ${faces.length} 0`, ...places, ...faces, ''].join('\n')
}

const columnsOf = (file, count) =>
  readFileSync(file, 'utf8')
    .split('\n')
    .slice(1)
    .filter((line) => line !== '' && !line.startsWith('#'))
    .flatMap((line) =>
      line
        .trim()
        .split(/\s+/)
        .slice(1, count + 1)
        .map(Number),
    )

/** Its time is its own report of the whole run, less the writing. Null where it aborts. */
function withTetgen(sketch) {
  const folder = mkdtempSync(join(tmpdir(), 'meshwright-bench-'))
  try {
    writeFileSync(join(folder, 'solid.off'), offOf(surfaceOf(sketch).surface))
    const run = spawnSync('tetgen', [`-pzq${RATIO}F`, 'solid.off'], { cwd: folder, encoding: 'utf8' })
    if (run.error) throw run.error
    if (run.status !== 0) return null
    const report = run.stdout
    const [total, output] = ['Total running', 'Output'].map((step) =>
      Number(report.match(`${step} seconds:\\s+(\\S+)`)[1]),
    )
    const points = Float64Array.from(columnsOf(join(folder, 'solid.1.node'), 3))
    const cells = Uint32Array.from(columnsOf(join(folder, 'solid.1.ele'), 4))
    return figuresOf(makeMesh({ dimension: 3, points, cells }), 1000 * (total - output))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** The time covers welding and checking the surface too. */
function withMeshwright(sketch) {
  let mesh
  const time = bestTime(() => (mesh = meshSketch({ ...sketch, settings: { radiusEdge: RATIO } })), 1)
  return figuresOf(mesh, time)
}

const figuresOf = (mesh, time) => ({
  cells: cellCount(mesh),
  slivers: 100 * sliverShare(mesh),
  misses: (100 * radiusEdgeRatios(mesh).filter((ratio) => ratio > RATIO).length) / cellCount(mesh),
  time,
})

const describe = ({ cells, slivers, misses, time }) =>
  [cells, `${slivers.toFixed(2)}%`, `${misses.toFixed(1)}%`, `${Math.round(time)} ms`]
    .map((text) => String(text).padStart(9))
    .join('')

function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** As on the command line, where the code has yet to be compiled. */
const timeInNewProcess = (file) => Number(execFileSync(process.execPath, ['--expose-gc', process.argv[1], file]))

if (process.argv[2]) {
  console.log(withMeshwright(corpusSketch(process.argv[2])).time)
  process.exit()
}

const rows = []
console.log(`  Cells, slivers, cells over the ratio ${RATIO} and time: Meshwright, then TetGen`)
for (const [file] of corpusEntries('solids').filter(([file]) => file.match(process.env.SOLIDS ?? ''))) {
  const sketch = corpusSketch(file)
  const [ours, theirs] = [withMeshwright(sketch), withTetgen(sketch)]
  console.log(
    `  ${basename(file).padEnd(30)}${describe(ours)}   ${theirs ? describe(theirs) : 'aborted, so left out of the medians'}`,
  )
  if (!theirs) continue
  rows.push({ ours: { ...ours, firstTime: timeInNewProcess(file) }, theirs: { ...theirs, firstTime: theirs.time } })
}
for (const [figure, what, atMost, unit] of [
  ['slivers', 'share of slivers', 0.5, '%'],
  ['cells', 'cells', 1.25, ''],
  ['time', 'time', 3, 'ms'],
  ['firstTime', 'time in a new process', undefined, 'ms'],
  ['misses', 'share over the ratio', undefined, '%'],
]) {
  const [ours, theirs] = ['ours', 'theirs'].map((whose) => median(rows.map((row) => row[whose][figure])))
  compare(`median ${what}`, ours, 'TetGen', theirs, atMost, unit)
  const ratios = rows.map((row) =>
    row.ours[figure] === row.theirs[figure] ? 1 : row.ours[figure] / row.theirs[figure],
  )
  compare(`  median of the ${rows.length} ratios`, median(ratios), 'TetGen', 1, atMost, '')
}
