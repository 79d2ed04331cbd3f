// The library's exports are a promise for ever. A change to a list here may add to it, and never take away.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import * as library from '../src-worker/library'
import { OPTION_NAMES } from '../src-worker/project/checkOptions'

const { MeshError, RoutePlanner, Tetrahedralization, Triangulation, tetrahedralize, triangulate } = library
const square = [0, 0, 4, 0, 4, 4, 0, 4]
const tetrahedron = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1]
const faces = [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3]
const room = triangulate({ points: square })
const words = (names) => [...names].sort().join(' ')

describe('the surface', () => {
  test('has these values and types', () => {
    expect(words(Object.keys(library))).toBe(
      'MeshError RoutePlanner Tetrahedralization Triangulation tetrahedralize triangulate',
    )
    const types = readFileSync('src-worker/library.ts', 'utf8').match(/(?<=\btype (\{ )?)\w+/g)
    expect(words(types)).toBe('Label Mesh MeshOptions NearNode PlaneInput Problem Route RouteOptions SpaceInput Tour')
  })

  test.each([
    [
      'flipEdge forbidEdge insertSegment insertVertex moveVertex removeSegment removeVertex toMesh',
      new Triangulation(),
    ],
    ['insertVertex moveVertex removeVertex toMesh', new Tetrahedralization()],
    ['nearest route tour', new RoutePlanner(room)],
  ])('has a class with %s, and no field', (methods, instance) => {
    const names = Object.getOwnPropertyNames(Object.getPrototypeOf(instance))
    expect(words(names.filter((name) => name !== 'constructor'))).toBe(methods)
    expect(Object.keys(instance)).toEqual([])
  })

  test('has these options', () => {
    expect(words(OPTION_NAMES)).toBe(
      'criterion curveTolerance extrude featureAngle grading hull keepBoundary layers maxArea maxVertices maxVolume ' +
        'method minAngle order radiusEdge regionAreas revolve size smoothing snap',
    )
  })

  test('gives every mesh the same fields', () => {
    const meshes = [
      room,
      triangulate({ points: [] }),
      triangulate({ points: square }, { extrude: 1, order: 2 }),
      tetrahedralize({ points: tetrahedron }),
      tetrahedralize({ points: tetrahedron, faces }),
      new Triangulation().toMesh(),
      new Triangulation({ points: square }).toMesh(),
      new Tetrahedralization().toMesh(),
    ]
    for (const mesh of meshes) {
      expect(words(Object.keys(mesh))).toBe(
        'cellLabels cells complete dimension facetLabels facetWalls facets labels order points warnings',
      )
    }
  })

  test('gives routes these fields', () => {
    const planner = new RoutePlanner(room)
    const [from, to] = [Array.of(1, 1), Float64Array.of(3, 3)]
    expect(words(Object.keys(planner.route(from, to)))).toBe('length path')
    expect(words(Object.keys(planner.nearest(from, 1)[0]))).toBe('distance index point')
    expect(words(Object.keys(planner.tour([from, to])))).toBe('greedyLength length order path')
  })
})

describe('a bad argument', () => {
  const plane = () => new Triangulation({ points: square })
  const space = () => new Tetrahedralization({ points: tetrahedron })
  const planner = (changes = {}) => new RoutePlanner({ ...room, ...changes })

  test.each([
    [() => triangulate(), 'badInput', 'The input must be an object'],
    [() => triangulate(square), 'badInput', 'The input must be an object'],
    [() => triangulate({}), 'badInput', '"points" must be a flat array'],
    [() => triangulate({ points: [[0, 0]] }), 'badInput', '"points" must be a flat array'],
    [() => triangulate({ points: [0, 0, 1] }), 'badInput', 'must hold pairs, but has 3'],
    [() => triangulate({ points: [0, 0, '1', 0] }), 'notFinite', 'Point 1 is at ("1", 0)'],
    [() => triangulate({ points: square, holes: null }), 'badInput', '"holes" must be a flat array'],
    [() => triangulate({ points: square, holes: [NaN, 1] }), 'notFinite', 'Hole 0'],
    [() => triangulate({ points: square, segments: [0, 1.5] }), 'noSuchPoint', 'Segment 0 ends at point 1.5'],
    [() => triangulate({ points: square }, null), 'badOption', 'must be an object'],
    [() => triangulate({ points: square }, { minangle: 30 }), 'badOption', 'no option "minangle"'],
    [() => triangulate({ points: square }, { minAngle: '30' }), 'badOption', 'not "30"'],
    [() => triangulate({ points: square }, { criterion: 'sphere' }), 'badOption', 'is for points in space'],
    [() => tetrahedralize(null), 'badInput', 'The input must be an object'],
    [() => tetrahedralize({ points: square }), 'badInput', 'must hold triples'],
    [() => tetrahedralize({ points: tetrahedron, faces: [0, 1, 4] }), 'noSuchPoint', 'at point 4'],
    [() => tetrahedralize({ points: tetrahedron }, { quality: 2 }), 'badOption', 'no option "quality"'],
    [() => new Triangulation(square), 'badInput', 'The input must be an object'],
    [() => new Triangulation({}, { minAngle: 30 }), 'badOption', 'The options are: method.'],
    [() => plane().insertVertex([1, 2]), 'notFinite', 'The vertex'],
    [() => plane().moveVertex(0, 1, Infinity), 'notFinite', 'The vertex'],
    [() => plane().removeVertex('0'), 'noSuchVertex', 'no vertex "0"'],
    [() => plane().insertSegment(0, -1), 'noSuchVertex', 'no vertex -1'],
    [() => plane().flipEdge(0), 'noSuchVertex', 'no vertex undefined'],
    [() => new Tetrahedralization(tetrahedron), 'badInput', 'The input must be an object'],
    [() => space().insertVertex(1, 2), 'notFinite', '(1, 2, undefined)'],
    [() => space().removeVertex(4), 'noSuchVertex', 'no vertex 4'],
    [() => new RoutePlanner(), 'badInput', 'The mesh must be an object'],
    [() => new RoutePlanner(plane()), 'badInput', 'its dimension is undefined'],
    [() => new RoutePlanner(space().toMesh()), 'notPlane', 'not one in space'],
    [() => planner({ cells: [0, 1, 9] }), 'noSuchPoint', '"cells" uses point 9'],
    [() => planner({ cells: [0, 2, 1] }), 'badInput', 'cell 0 is clockwise'],
    [() => planner({ points: square.with(0, NaN) }), 'badInput', 'not finite'],
    [() => planner({ facetWalls: [1] }), 'badInput', 'one entry for each facet'],
    [() => planner().route([1, 1]), 'badPoint', 'The goal'],
    [() => planner().route([1, 1], [2, 2], 0.5), 'badOption', 'must be an object'],
    [() => planner().route([1, 1], [2, 2], { r: 1 }), 'badOption', 'The options are: radius.'],
    [() => planner().route([1, 1], [2, 2], { radius: NaN }), 'badOption', 'not NaN'],
    [() => planner().nearest([1, 1]), 'badOption', 'not undefined'],
    [() => planner().tour(), 'badInput', 'must be an array of points'],
    [() => planner().tour([1, 1]), 'badPoint', 'The stop'],
  ])('is refused: %s', (call, code, phrase) => {
    expect(call).toThrow(MeshError)
    expect(call).toThrow(expect.objectContaining({ code, message: expect.stringContaining(phrase) }))
  })
})

test('a mesh that has been through JSON can be routed on', () => {
  const plain = JSON.parse(JSON.stringify(room, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value)))
  expect(new RoutePlanner(plain).route([0, 0], [3, 4]).length).toBe(5)
})
