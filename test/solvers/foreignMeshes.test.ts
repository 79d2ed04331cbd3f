// `meshwright check` on meshes that Gmsh, meshio, VTK and TetGen write, in each of their encodings.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { meshwright, scratchFolder } from '../support/cli'
import { chunksOf, readMesh } from '../support/labelledMeshes'
import { gmsh, python, run } from './programs'

/** Fine enough that an array takes several compressed blocks. */
const PLATE = `SetFactory("OpenCASCADE");
Rectangle(1) = {0, 0, 0, 2, 1}; Rectangle(2) = {2, 0, 0, 1, 1}; Coherence;
Physical Surface("steel", 7) = {1}; Physical Surface("rubber", 8) = {2};
Physical Curve("left side", 11) = Curve In BoundingBox{-0.1, -0.1, -0.1, 0.1, 1.1, 0.1};
Mesh.MeshSizeMax = 0.08;
`
const BLOCK = `SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 2, 1, 1}; Box(2) = {2, 0, 0, 1, 1, 1}; Coherence;
Physical Volume("steel", 7) = {1}; Physical Volume("rubber", 8) = {2};
Physical Surface("left side", 11) = Surface In BoundingBox{-0.1, -0.1, -0.1, 0.1, 1.1, 1.1};
`

const check = async (folder, name) => (await meshwright('check', folder.path(name), '--json')).json[0]

function misplacedNodes(folder, name) {
  const mesh = readMesh(name, Object.fromEntries(folder.list().map((each) => [each, readFileSync(folder.path(each))])))
  const points = chunksOf(mesh.points, mesh.dimension)
  const edges = ['01', '12', '20', '03', '13', '23'].slice(0, 3 * mesh.dimension - 3)
  const isMiddle = (middle, a, b) =>
    points[middle].every((x, axis) => Math.abs(2 * x - points[a][axis] - points[b][axis]) < 1e-9)
  const cells = chunksOf(mesh.cells, mesh.dimension + 1 + edges.length)
  return cells.filter((nodes) =>
    edges.some(([a, b], i) => !isMiddle(nodes[mesh.dimension + 1 + i], nodes[a], nodes[b])),
  )
}

describe.each([
  ['triangles', PLATE, ['-2']],
  ['second-order triangles', PLATE, ['-2', '-order', '2']],
  ['second-order tetrahedra', BLOCK, ['-3', '-order', '2']],
])('%s', (_, model, options) => {
  test('give the same figures and labels however they are saved', async () => {
    const folder = scratchFolder({ 'model.geo': model })
    gmsh(folder, 'model.geo', ...options, '-o', 'first.msh')
    for (const format of ['msh22', 'msh41'])
      gmsh(folder, 'first.msh', '-0', '-bin', '-format', format, '-o', `${format}-binary.msh`)
    for (const format of ['msh22', 'msh40']) gmsh(folder, 'first.msh', '-0', '-format', format, '-o', `${format}.msh`)
    gmsh(folder, 'model.geo', ...options, '-save_parametric', '-o', 'parametric.msh')
    gmsh(folder, 'model.geo', ...options, '-part', '3', '-o', 'partitioned.msh')
    python(folder, 'write_variants.py', 'first.msh')

    const first = await check(folder, 'first.msh')
    const [, total] = folder.read('first.msh').split('$Elements\n')[1].split(' ', 2)
    expect(first.labels.map(({ number, name }) => `${number} ${name}`)).toEqual(['7 steel', '8 rubber', '11 left side'])
    expect(first.labels.reduce((sum, { count }) => sum + count, 0)).toBe(Number(total))
    if (options.includes('-order')) expect(misplacedNodes(folder, 'first.msh')).toEqual([])

    const labels = first.labels.map(({ name, ...label }) => label)
    const same = {
      valid: true,
      vertices: first.vertices,
      cells: first.cells,
      measure: expect.closeTo(3, 9),
      labels,
      warnings: [],
    }
    const names = folder.list().filter((name) => name !== 'model.geo')
    expect(names).toHaveLength(50)
    for (const name of names) expect(await check(folder, name), name).toMatchObject(same)
  })
})

test.each(['msh22', 'msh41'])(
  "Gmsh's habits in %s: a reversed surface and an element in two groups",
  async (format) => {
    const folder = scratchFolder({ 'model.geo': `${PLATE}Reverse Surface{2}; Physical Surface("all", 9) = {1, 2};\n` })
    gmsh(folder, 'model.geo', '-2', '-format', format, '-o', 'a.msh')
    expect(await check(folder, 'a.msh')).toMatchObject({
      valid: true,
      measure: expect.closeTo(3, 9),
      warnings: [{ code: 'severalLabels' }, { code: 'cellsReoriented' }],
    })
  },
)

test.each([
  ['quadrangles', `${PLATE}Recombine Surface{1};\n`, 'a quadrangle'],
  ['the skin of a solid', BLOCK, 'a surface in space'],
])('%s are refused by name', async (_, model, cause) => {
  const folder = scratchFolder({ 'model.geo': model })
  gmsh(folder, 'model.geo', '-2', '-save_all', '-o', 'a.msh')
  expect((await check(folder, 'a.msh')).error).toMatchObject({
    code: 'unsupportedContent',
    message: expect.stringContaining(cause),
  })
})

test("TetGen's second-order mesh is read, and it reads ours", async () => {
  const folder = scratchFolder({ 'a.node': '5 3 0 0\n0 0 0 0\n1 3 0 0\n2 0 2 0\n3 0 0 1\n4 0.5 0.4 0.2\n' })
  run(folder, 'tetgen', '-Qo2', 'a.node')
  expect(await check(folder, 'a.1.ele')).toMatchObject({ valid: true, cells: 4, measure: expect.closeTo(1, 12) })
  expect(misplacedNodes(folder, 'a.1.ele')).toEqual([])
  await meshwright('mesh', folder.path('a.node'), '-o', folder.path('b.ele'))
  expect(run(folder, 'tetgen', '-rC', 'b')).toMatch(/mesh appears to be consistent[^]*Mesh tetrahedra: 4\n/)
})
