import { expect } from 'vitest'
import { cross, dot, minus } from '../../../src-worker/geometry/vector'
import { surfaceOf } from '../../../src-worker/project/solid/surfaceOf'
import { findVolumeFaults } from '../../../src-worker/volume/meshFaults'
import { placeOf } from '../../../src-worker/volume/points'
import { fillSolid } from '../../../src-worker/volume/solid/fillSolid'
import { areasByLabel, measuresOfSurface, solidSketch, volumesByLabel } from '../../support/solids'
import { unjoinedEdges } from './hanging'

export const surfaceOfShape = (shape, parts?) => surfaceOf(solidSketch(shape, parts)).surface

export const addedTo = (surface, mesh) => (mesh.points.length - surface.points.length) / 3

export const codesOf = (mesh) => mesh.warnings.map(({ code }) => code)

export const cornersOfCells = ({ points, cells }) =>
  Array.from({ length: cells.length / 4 }, (_, cell) => [0, 1, 2, 3].map((i) => placeOf(points, cells[4 * cell + i])))

/** The mesh is sound, even to a solver's plain arithmetic, and has the surface's volumes and areas. */
export function expectToFill(mesh, surface, tolerance) {
  expect(findVolumeFaults(mesh)).toEqual([])
  expect(
    cornersOfCells(mesh).filter(([a, b, c, d]) => !(dot(cross(minus(b, a), minus(c, a)), minus(d, a)) > 0)),
  ).toEqual([])
  expect(
    Buffer.from(mesh.points.slice(0, surface.points.length).buffer).equals(Buffer.from(surface.points.slice().buffer)),
  ).toBe(true)
  expect(unjoinedEdges(mesh, surface)).toEqual([])
  const used = new Set(mesh.cells)
  expect([...surface.triangles, ...surface.innerPoints].filter((point) => !used.has(point))).toEqual([])
  const volumes = volumesByLabel(mesh)
  const expected = measuresOfSurface(surface)
  surface.bodies.forEach(({ label }, body) =>
    expect(Math.abs(volumes[label] / expected.volumes[body] - 1)).toBeLessThan(tolerance),
  )
  const areas = areasByLabel(mesh)
  const given = areasByLabel({
    points: surface.points,
    facets: surface.triangles,
    facetLabels: surface.labels,
    order: 1,
  })
  for (const label in given)
    expect(Math.abs((areas[label] ?? 0) - given[label])).toBeLessThan(tolerance * expected.area)
}

export function checkedFill(surface, options = {}, tolerance = Object.keys(options).length > 0 ? 1e-5 : 1e-6) {
  const mesh = fillSolid(surface, options)
  expectToFill(mesh, surface, tolerance)
  return mesh
}
