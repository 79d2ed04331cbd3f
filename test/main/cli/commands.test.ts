import { linkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { meshWriters, sketchReaders, sketchWriters } from '../../../src-worker/formats/formats'
import { meshwright, scratchFolder } from '../../support/cli'
import { plateSketch, written } from '../../support/labelledMeshes'

const PLATE = written('poly', plateSketch(), sketchWriters).text
const SQUARE = '4 2 0 0\n1 0 0\n2 1 0\n3 1 1\n4 0 1\n'
const CORNER = '4 3 0 0\n1 0 0 0\n2 1 0 0\n3 0 2 0\n4 0 0 3\n'

const refusal = (code, text) => ({
  status: 2,
  json: [{ error: { code, message: expect.stringContaining(text), at: expect.any(Array) } }],
})

describe('mesh', () => {
  test('--json prints one object, with the fields of the contract', async () => {
    const { path } = scratchFolder({ 'square.node': SQUARE })
    const { status, json, stderr } = await meshwright('mesh', path('square.node'), '--json')
    const number = expect.any(Number)
    expect([status, stderr]).toEqual([0, ''])
    expect(json).toEqual([
      {
        dimension: 2,
        vertices: 4,
        cells: 2,
        measure: 1,
        quality: {
          minAngle: expect.closeTo(45),
          maxAngle: expect.closeTo(90),
          meanMinAngle: expect.closeTo(45),
          minArea: 0.5,
          maxArea: 0.5,
        },
        seconds: { read: number, mesh: number, write: number },
        warnings: [],
      },
    ])
  })

  test('a sweep of the other kind replaces the one that a project has saved', async () => {
    const { path } = scratchFolder({ 'square.node': SQUARE })
    await meshwright('mesh', path('square.node'), '--extrude', '2', '--layers', '1', '-o', path('a.mwp'))
    const { json } = await meshwright('mesh', path('a.mwp'), '--revolve', '360', '--json')
    expect(json[0].measure).toBeCloseTo(Math.PI, 2)
  })

  test('points at one height are refused with the flag that meshes them', async () => {
    const { path } = scratchFolder({ 'a.csv': 'x,y,z\n0,0,5\n1,0,5\n0,1,5\n1,1,5\n' })
    expect(await meshwright('mesh', path('a.csv'), '--json')).toMatchObject(refusal('flatPoints', '--dimension 2'))
  })

  test('each extension, in either case, picks its format', async () => {
    const { path, list, read } = scratchFolder({ 'plätte 板.POLY': PLATE })
    const outputs = ['a.MSH', 'a.vtu', 'b.node', 'b.ele', 'C.ELE'].flatMap((name) => ['-o', path(name)])
    const { stdout } = await meshwright('mesh', path('plätte 板.POLY'), ...outputs)
    expect(stdout).toContain('10 vertices, 10 triangles, area 7\n')
    expect(list().join(' ')).toBe('C.EDGE C.ELE C.NODE a.MSH a.vtu b.edge b.ele b.node plätte 板.POLY')
    await meshwright('mesh', path('plätte 板.POLY'), '-o', path('old.msh'), '--msh-version', '2.2')
    expect(['a.MSH', 'old.msh'].map((name) => read(name).split('\n')[1])).toEqual(['4.1 0 8', '2.2 0 8'])
  })

  test('three coordinates are in space, unless --dimension 2 makes the third a value', async () => {
    const { path, list, read } = scratchFolder({ 'in.node': CORNER.replace('4 0 0 3', '4 1 2 3') })
    expect((await meshwright('mesh', path('in.node'), '-o', path('a.ele'), '--json')).json).toMatchObject([
      { dimension: 3, measure: 1 },
    ])
    expect(list()).toContain('a.face')
    expect(await meshwright('mesh', path('in.node'), '-o', path('a.svg'), '--json')).toMatchObject(
      refusal('wrongDimension', '.vtu'),
    )
    await meshwright('mesh', path('in.node'), '-o', path('b.ele'), '--dimension', 2)
    expect(read('b.node')).toContain('\n4 1 2 3 1\n')
  })

  test('a saved project keeps the flags and gives the same mesh; flags override it', async () => {
    const { path, read } = scratchFolder({ 'in.poly': PLATE })
    await meshwright(
      'mesh',
      path('in.poly'),
      '--hull',
      '--method',
      'edge-swap',
      '-o',
      path('a.msh'),
      '-o',
      path('a.mwp'),
    )
    await meshwright('mesh', path('a.mwp'), '-o', path('b.msh'))
    expect(read('b.msh')).toBe(read('a.msh'))
    const settingsWith = async (...flags) => {
      await meshwright('mesh', path('a.mwp'), '-o', path('b.mwp'), ...flags)
      return JSON.parse(read('b.mwp')).settings
    }
    expect(await settingsWith('--method', 'incremental', '--snap', '1e-3')).toEqual({
      hull: true,
      method: 'incremental',
      snap: 0.001,
    })
    expect(await settingsWith('--ignore-settings')).toEqual({})
  })

  test('--max-vertices stops with status 3 and a valid mesh', async () => {
    const { path } = scratchFolder({ 'in.poly': PLATE })
    const { status, json } = await meshwright(
      'mesh',
      path('in.poly'),
      '--max-area',
      1e-4,
      '--max-vertices',
      50,
      '-o',
      path('a.msh'),
      '--json',
    )
    expect(status).toBe(3)
    expect(json[0].vertices).toBeLessThanOrEqual(50)
    expect((await meshwright('check', path('a.msh'), '--json')).json).toMatchObject([
      { valid: true, measure: expect.closeTo(7) },
    ])
  })

  test('a warning goes to standard error, and its JSON holds few of its places', async () => {
    const rows = Array.from({ length: 600 }, (_, i) => `${i + 1} ${i % 20} ${Math.floor((i % 300) / 20)}\n`)
    const { path } = scratchFolder({ 'twice.node': `600 2 0 0\n${rows.join('')}` })
    const { json, stderr } = await meshwright('mesh', path('twice.node'), '--json')
    expect(json).toMatchObject([{ vertices: 300, warnings: [{ places: 300, at: { length: 120 } }] }])
    expect(stderr).toMatch(/^warning: 300 .{20,200}\n$/)
  })
})

describe('refusals', () => {
  test.each([
    [[], 'Name one of the commands'],
    [['mash'], 'Did you mean mesh?'],
    [['mesh'], "'INPUT'"],
    [['edit', 'a', 'b'], 'Too many arguments'],
    [['mesh', 'a', '--min-angel', '3'], 'Did you mean --min-angle? See "meshwright mesh --help".'],
    [['mesh', 'a', '--size', '1,5'], 'Expected a number'],
    [['mesh', 'a', '--size', ''], 'Expected a number'],
    [['mesh', 'a', '--order', '3'], 'one of: 1, 2'],
    [['convert', 'a'], '--output'],
  ])('%j is a usage error, in JSON too', async (words, text) => {
    expect(await meshwright(...words, '--json')).toMatchObject(refusal('usage', text))
    expect(await meshwright(...words)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(text) })
  })

  test.each([
    [['gone.poly'], 'missingFile', 'there is no such file'],
    [['.'], 'cannotRead', 'it is a folder'],
    [['bad.node'], 'malformedFile', 'bad.node, line 3'],
    [['in.doc'], 'unknownFormat', '.msh'],
    [['in.poly', '-o', 'x.doc'], 'unknownFormat', '.vtu'],
    [['in.poly', '-o', 'gone/x.vtu'], 'cannotWrite', 'its folder does not exist'],
    [['in.poly', '--min-angle=60'], 'badOption', '--min-angle'],
    [['in.poly', '-o', 'in.poly'], 'outputIsInput', 'in.poly'],
    [['in.poly', '-o', 'same.poly'], 'outputIsInput', 'same.poly'],
    [['square.node', '-o', 'square.ele'], 'outputIsInput', 'square.node'],
    [['square.poly', '-o', 'square.ele'], 'outputIsInput', 'square.node'],
  ])('mesh %j writes nothing', async (words, code, text) => {
    const { path, list, read } = scratchFolder({
      'in.poly': PLATE,
      'in.doc': PLATE,
      'bad.node': SQUARE.replace('2 1 0', '2 1 O'),
      'square.node': SQUARE,
      'square.poly': '0 2 0 0\n3 0\n1 1 2\n2 2 3\n3 3 1\n0\n',
      'old.msh': 'old',
    })
    linkSync(path('in.poly'), path('same.poly'))
    const before = list().map(read)
    const located = [...words, '-o', 'old.msh'].map((word) => (word.startsWith('-') ? word : path(word)))
    expect(await meshwright('mesh', ...located, '--json')).toMatchObject(refusal(code, text))
    expect(list().map(read)).toEqual(before)
  })

  test("a file's name cannot act on the terminal", async () => {
    expect((await meshwright('mesh', '\x1b[2J.poly')).stderr).toContain('\ufffd[2J.poly')
  })
})

describe('convert', () => {
  test('a .poly comes back from a project as it was', async () => {
    const { path, read } = scratchFolder({ 'in.poly': PLATE })
    expect((await meshwright('convert', path('in.poly'), '-o', path('a.mwp'), '--json')).json).toEqual([
      { files: [path('a.mwp')], warnings: [] },
    ])
    await meshwright('convert', path('a.mwp'), '-o', path('a.poly'))
    expect(read('a.poly')).toBe(PLATE)
  })

  test('a mesh goes from format to format, and back to a project, with its labels', async () => {
    const { path } = scratchFolder({ 'in.poly': PLATE })
    const names = ['in.poly', 'a.vtu', 'a.msh', 'a.ele', 'a.mwp']
    for (let i = 1; i < names.length; i++) {
      expect((await meshwright('convert', path(names[i - 1]), '-o', path(names[i]))).status).toBe(0)
      const [{ measure, labels }] = (await meshwright('check', path(names[i]), '--json')).json
      expect(measure).toBe(7)
      expect(
        labels
          .map(({ number, count }) => `${number}×${count}`)
          .join(' ')
          .replace('1×4 ', ''),
      ).toBe('7×8 8×2 11×1 12×1 13×4 14×1 21×1')
    }
  })

  test('what a format leaves out is said, and clashing outputs are refused', async () => {
    const { path } = scratchFolder({ 'in.poly': PLATE })
    expect((await meshwright('convert', path('in.poly'), '-o', path('a.node'))).stderr).toContain(
      'segments and faces were left out',
    )
    const both = await meshwright('convert', path('in.poly'), '-o', path('b.node'), '-o', path('b.ele'), '--json')
    expect(both).toMatchObject(refusal('outputsClash', 'b.node'))
  })

  test('tetrahedra become a solid again, and a plane mesh does not', async () => {
    const { path } = scratchFolder({ 'a.node': CORNER, 'a.ele': '1 4 0\n1 1 2 3 4\n', 'plate.poly': PLATE })
    for (const name of ['b.mwp', 'b.poly', 'b.stl']) {
      await meshwright('convert', path('a.ele'), '-o', path(name))
      expect((await meshwright('mesh', path(name), '--json')).json).toMatchObject([{ dimension: 3, measure: 1 }])
    }
    expect(await meshwright('convert', path('plate.poly'), '-o', path('c.stl'), '--json')).toMatchObject(
      refusal('wrongDimension', '--extrude'),
    )
  })
})

describe('check', () => {
  const folderWith = (points, ...cells) => {
    const nodes = points.split(',').map((point, i) => `${i} ${point}\n`)
    const width = (text) => text.split(' ').length
    return scratchFolder({
      'a.node': `${nodes.length} ${width(nodes[0]) - 1} 0 0\n${nodes.join('')}`,
      'a.ele': `${cells.length} ${width(cells[0])} 0\n${cells.map((cell, i) => `${i} ${cell}\n`).join('')}`,
    })
  }
  const checkCells = async (points, ...cells) => {
    const { path } = folderWith(points, ...cells)
    const { status, json } = await meshwright('check', path('a.ele'), '--json')
    return { status, ...json[0] }
  }

  test('a mesh has the figures of the input that it was made from', async () => {
    const { path } = scratchFolder({ 'in.poly': PLATE })
    const [{ seconds, ...figures }] = (await meshwright('mesh', path('in.poly'), '-o', path('a.vtu'), '--json')).json
    for (const name of ['in.poly', 'a.vtu']) {
      const { status, json } = await meshwright('check', path(name), '--json')
      expect([status, json[0]]).toMatchObject([0, { valid: true, ...figures, faults: [] }])
      expect(json[0].histogram.reduce((sum, count) => sum + count)).toBe(10)
    }
    expect(await meshwright('check', path('a.vtu'), '--hull', '--json')).toMatchObject(
      refusal('usage', '--hull does not apply'),
    )
  })

  test('the worst cell is found', async () => {
    expect(await checkCells('0 0,6 0,3 6,3 -0.75', '0 1 2', '0 3 1')).toMatchObject({
      worstCell: [3, -0.25],
      histogram: [0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0],
    })
  })

  test.each([
    ['invertedCell', '0 0,1 0,1 1,0 1', '0 1 2', '0 3 2'],
    ['flatCell', '0 0,2 0,1 0,1 1', '0 1 2', '0 2 3'],
    ['hangingNode', '0 0,2 0,1 1,1 0,1 -1', '0 1 2', '0 4 3', '3 4 1'],
    ['overlappingCells', '0 0,4 0,0 4,1 1,5 1,1 5', '0 1 2', '3 4 5'],
    ['overlappingCells', '0 0,9 0,0 9,1 1,2 1,1 2', '0 1 2', '3 4 5'],
    ['unsharedNode', '0 0,2 0,2 2,0 2,2 1,1 1,1 0,1 2,0 1,1 1', '0 1 2 4 5 6', '0 2 3 7 8 9'],
    ['foldedCell', '0 0,4 0,0 4,2 2,0 2,0.9 0', '0 1 2 3 4 5'],
    ['foldedCell', '0 0 0,4 0 0,0 4 0,0 0 4,0 2 2,0 0 2,0.9 0 0,2 2 0,2 0 2,0 2 0', '0 1 2 3 4 5 6 7 8 9'],
  ])('%s makes a mesh invalid, with status 2', async (code, points, ...cells) => {
    expect(await checkCells(points, ...cells)).toMatchObject({ status: 2, valid: false, error: { code } })
  })

  test.each([
    ['0 0,4 0,0 4,2 2,0 2,1 0', '0 1 2 3 4 5'],
    ['0 0 0,4 0 0,0 4 0,0 0 4,0 2 2,0 0 2,1 0 0,2 2 0,2 0 2,0 2 0', '0 1 2 3 4 5 6 7 8 9'],
  ])('a node at the quarter of its edge folds nothing', async (points, cell) => {
    expect(await checkCells(points, cell)).toMatchObject({ status: 0, valid: true })
  })

  test('a mesh that is not valid is converted with a warning, and not worked on', async () => {
    const { path } = folderWith('0 0,2 0,1 1,1 0,1 -1', '0 1 2', '0 4 3', '3 4 1')
    for (const [command, ...flags] of [['mesh'], ['route', '--from', '1,0.5', '--to', '1,-0.5']]) {
      expect(await meshwright(command, path('a.ele'), ...flags, '--json')).toMatchObject(
        refusal('hangingNode', 'is not a valid mesh'),
      )
    }
    expect(await meshwright('convert', path('a.ele'), '-o', path('a.vtu'), '--json')).toMatchObject({
      status: 0,
      json: [{ warnings: [{ code: 'hangingNode' }] }],
    })
  })

  test.each([
    ['cellsReoriented', '0 0,1 0,1 1,0 1', '0 2 1', '0 3 2'],
    ['coincidentNodes', '0 0,1 0,1 1,0 1,1 1', '0 1 2', '0 4 3'],
    ['nearlyHangingNode', '0 0,2 0,1 1,1 -1e-15,1 -1', '0 1 2', '0 4 3', '3 4 1'],
  ])('%s is only a warning', async (code, points, ...cells) => {
    expect(await checkCells(points, ...cells)).toMatchObject({ status: 0, valid: true, warnings: [{ code }] })
  })
})

test('the help names every format', async () => {
  const { status, stdout } = await meshwright('mesh', '--help')
  const [inputs, outputs] = stdout.split('Inputs:')[1].split('Outputs:')
  const missing = (text, formats) =>
    formats.filter(({ extensions }) => !text.split(/[\s;,]+/).includes(`.${extensions[0]}`))
  expect(status).toBe(0)
  expect([...missing(inputs, sketchReaders), ...missing(outputs, [...meshWriters, ...sketchWriters])]).toEqual([])
})
