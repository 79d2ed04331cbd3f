import { expect } from 'vitest'
import { volumeSign } from '../../src-worker/geometry/predicates'
import { delaunayOf } from '../../src-worker/volume/delaunay'
import { findVolumeFaults } from '../../src-worker/volume/meshFaults'
import { comparePoints, orient } from '../../src-worker/volume/signs'
import { findStandIns, keptPoints } from '../../src-worker/volume/standIns'
import { cellOf, GHOST, Tetrahedra } from '../../src-worker/volume/tetrahedra'
import { toMesh } from '../../src-worker/volume/toMesh'

export const chunks = (flat, size) =>
  Array.from({ length: flat.length / size }, (_, i) => [...flat.slice(size * i, size * i + size)])

export const delaunay = (xyz) => delaunayOf(xyz, keptPoints(findStandIns(xyz)))

export const flatten = (topology) => toMesh(topology, topology.xyz)

/** Each cell as its corners counted from 1, as Joe prints them. */
export const cellNames = (mesh, separator = '') =>
  chunks(mesh.cells, 4)
    .map((cell) =>
      cell
        .map((corner) => corner + 1)
        .sort((a, b) => a - b)
        .join(separator),
    )
    .sort()

/** Each cell by the places of its corners, for meshes that number their points differently. */
export const cellPlaces = (mesh) =>
  chunks(mesh.cells, 4)
    .map((cell) =>
      cell
        .map((corner) => mesh.points.slice(3 * corner, 3 * corner + 3).join())
        .sort()
        .join(' '),
    )
    .sort()

export const hasEdge = (mesh, a, b) => chunks(mesh.cells, 4).some((cell) => cell.includes(a) && cell.includes(b))

/** The topology of given cells, which may be listed in either orientation. */
export function topologyOf(xyz, cells) {
  const positive = cells.map(([a, b, c, d]) => (volumeSign(xyz, a, b, c, d) > 0 ? [a, b, c, d] : [b, a, c, d]))
  const faces = positive.flatMap(([a, b, c, d]) => [
    [a, c, b],
    [a, b, d],
    [b, c, d],
    [c, a, d],
  ])
  const hull = faces.filter(
    (face) => faces.filter((other) => other.every((corner) => face.includes(corner))).length === 1,
  )
  const topology = new Tetrahedra(xyz)
  topology.replace('', [], [...positive.flat(), ...hull.flatMap((face) => [...face, GHOST])])
  return topology
}

/** The cells are valid, fill the convex hull and use every place at which there is a point. */
export function expectFillsHull(mesh, options?) {
  expect(findVolumeFaults(mesh, options)).toEqual([])
  const { points } = mesh
  const all = [...Array(points.length / 3).keys()].filter((point) => !Number.isNaN(points[3 * point]))
  const used = new Set<number>(mesh.cells)
  const lost = all.filter(
    (point) => !used.has(point) && ![...used].some((other) => !comparePoints(points, point, other)),
  )
  expect(lost).toEqual([])
  expect(chunks(mesh.facets, 3).filter(([a, b, c]) => all.some((point) => orient(points, a, b, c, point) > 0))).toEqual(
    [],
  )
}

/** The links that the flat arrays of a mesh do not show. */
export function expectLinked(topology) {
  const broken = []
  const sorted = (face) => topology.triangle(face).sort().join()
  for (let face = 0; face < 4 * topology.cellSlots; face++) {
    if (!topology.isSolid(cellOf(face)) && !topology.isGhost(cellOf(face))) continue
    const [twin, apex] = [topology.twin(face), topology.apex(face)]
    if (topology.twin(twin) !== face || sorted(twin) !== sorted(face)) broken.push(`twin of face ${face}`)
    if (apex !== GHOST && !topology.cornersOf(topology.homeOf(apex)).includes(apex)) broken.push(`home of ${apex}`)
  }
  expect(broken).toEqual([])
}
