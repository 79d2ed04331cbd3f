import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { triangulate } from '../../src-worker/library'
import { box, rings } from '../support/plane'
import { bestTime, compare } from './measure'

const plate = rings(box(0, 0, 1), box(0.4, 0.4, 0.2))

/** Gmsh's own figure for its default 2D algorithm, which leaves out its start-up and its writing. */
function gmsh(size) {
  const folder = mkdtempSync(join(tmpdir(), 'meshwright-'))
  const { points, segments } = plate
  const script = [
    ...Array.from({ length: 8 }, (_, i) => `Point(${i + 1}) = {${points[2 * i]}, ${points[2 * i + 1]}, 0, ${size}};`),
    ...Array.from({ length: 8 }, (_, i) => `Line(${i + 1}) = {${segments[2 * i] + 1}, ${segments[2 * i + 1] + 1}};`),
    'Curve Loop(1) = {1:4}; Curve Loop(2) = {5:8}; Plane Surface(1) = {1, 2};\n',
  ]
  writeFileSync(join(folder, 'plate.geo'), script.join('\n'))
  const { stdout, error } = spawnSync('gmsh', ['-2', '-bin', 'plate.geo'], { cwd: folder, encoding: 'utf8' })
  rmSync(folder, { recursive: true })
  if (error) throw new Error('This benchmark needs `gmsh` on the PATH.')
  const [seconds, elements] = [/Done meshing 2D \(Wall ([\d.]+)s/, /nodes (\d+) elements/].map((figure) =>
    Number(stdout.match(figure)[1]),
  )
  return { time: 1000 * seconds, cells: elements }
}

const peer = gmsh(0.00149)
for (const options of [
  { size: 0.00161, minAngle: 30 },
  { maxArea: 1.27e-6, minAngle: 30 },
]) {
  let cells = 0
  const time = bestTime(() => (cells = triangulate(plate, options).cells.length / 3))
  compare(
    `${cells} cells by ${Object.keys(options).join(' and ')}`,
    time,
    'Gmsh, for as many',
    (peer.time * cells) / peer.cells,
    0.2,
  )
}
