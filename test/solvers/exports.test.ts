// Gmsh, meshio and VTK load each export with no warning, and find the labels on elements of the right size.
import { describe, expect, test } from 'vitest'
import { nodesPerCell } from '../../src-worker/geometry/mesh'
import { usedPointCount } from '../../src-worker/project/meshReport'
import { scratchFolder } from '../support/cli'
import { LABELLED_MESHES, written } from '../support/labelledMeshes'
import { describeWith, gmsh } from './programs'

/** Keys are a dimension and a label; values the length, area or volume that carries it. */
const EXPECTED = {
  2: {
    cells: { '2 7': 3, '2 8': 4 },
    facets: { '1 11': 2, '1 12': 2, '1 13': 4, '1 14': 2 },
    unlabelled: { '1 1': 8 },
    points: { '0 21': 1 },
  },
  3: { cells: { '3 7': 1, '3 8': 1 }, facets: { '2 11': 1, '2 12': 1 }, unlabelled: { '2 1': 8 }, points: {} },
}

const AWKWARD = 'a "b", <c> é\\\n%'

describe.each(LABELLED_MESHES)('%s', (_, make) => {
  const mesh = make()
  const { dimension, order } = mesh
  mesh.labels = mesh.labels.map((label) => (label.name === 'rubber' ? { ...label, name: AWKWARD } : label))
  mesh.pointValues = [Float64Array.from(mesh.pointLabels, (_, point) => (point === 1 ? NaN : point / 2))]
  const { cells, facets, unlabelled, points } = EXPECTED[dimension]
  const shape = { points: usedPointCount(mesh), nodesPerCell: nodesPerCell(mesh), misplacedNodes: 0 }
  const names = (rubber) =>
    expect.objectContaining({ steel: [7, dimension], [rubber]: [8, dimension], inlet: [11, dimension - 1] })
  const found = (...measures) => ({ ...shape, measures: Object.assign({}, ...measures) })
  const inMsh = { ...found(cells, facets, unlabelled, points), names: names("a 'b', <c> é/ %") }
  const inVtk = { ...found(cells, facets), names: names('a "b", <c> é\\ %') }
  const exported = (files) =>
    scratchFolder(Object.fromEntries(Object.entries(files).map(([name, id]) => [name, written(id, mesh).text])))
  const like = (...descriptions) => descriptions.map((description) => expect.objectContaining(description))

  test('meshio', () => {
    const folder = exported({ 'a.msh': 'msh', 'b.msh': 'msh2', 'a.vtu': 'vtu', 'a.vtk': 'vtk', 'a.inp': 'inp' })
    // meshio's table of Abaqus elements lacks CPS6, and has its plane-strain twin.
    folder.write('a.inp', folder.read('a.inp').replace('TYPE=CPS6', 'TYPE=CPE6'))
    const loaded = describeWith('meshio', folder, 'a.msh', 'b.msh', 'a.vtu', 'a.vtk', 'a.inp')
    const [steel, rubber] = Object.values(cells)
    const sets = {
      [`${dimension} steel`]: steel,
      [`${dimension} a_b_c_e`]: rubber,
      [`${dimension} EALL`]: steel + rubber,
    }
    const nodeSets = expect.objectContaining({ inlet: (order + 1) ** (dimension - 1) })
    expect(loaded).toEqual(like(inMsh, inMsh, inVtk, found(cells, facets), { ...found(sets), nodeSets }))
    expect(loaded.slice(0, 3).map(({ values }) => values.slice(0, 3))).toEqual(Array(3).fill([0, null, 1]))
  })

  test.runIf(order === 1)('meshio, in the formats that it knows at first order alone', () => {
    const folder = scratchFolder({
      'a.mesh': written('mesh', mesh).text,
      'a.su2': written('su2', { ...mesh, labels: [] }).text,
    })
    const zone = { [`${dimension} 0`]: Object.values(cells).reduce((a, b) => a + b) }
    expect(describeWith('meshio', folder, 'a.mesh', 'a.su2')).toEqual(
      like(found(cells, facets, unlabelled), found(zone, facets, unlabelled)),
    )
  })

  test('VTK', () => {
    const loaded = describeWith('vtk', exported({ 'a.vtu': 'vtu', 'a.vtk': 'vtk' }), 'a.vtu', 'a.vtk')
    expect(loaded).toEqual(like(inVtk, inVtk))
    expect(loaded.map(({ values }) => values.slice(0, 3))).toEqual([
      [0, null, 1],
      [0, 0, 1],
    ])
  })

  test('Gmsh, by what it saves again', () => {
    const folder = exported({ 'a.msh': 'msh', 'b.msh': 'msh2', 'd.vtk': 'vtk' })
    // Gmsh 4.8 takes the label of a vertex in a plane Medit file for its z.
    folder.write('c.mesh', written('mesh', { ...mesh, pointLabels: mesh.pointLabels.map(() => 0) }).text)
    const saved = folder.list().map((name) => {
      gmsh(folder, name, '-0', '-o', `${name}.msh`, '-format', 'msh22')
      return `${name}.msh`
    })
    expect(describeWith('meshio', folder, ...saved)).toEqual(
      like(inMsh, inMsh, found(cells, facets, unlabelled), shape),
    )
  })
})
