// Small solids, as { points, faces } with one list of corners a face.
import { readFileSync } from 'node:fs'
import { readSketch } from '../../src-worker/formats/reading'
import { volumeSign } from '../../src-worker/geometry/predicates'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import { surfaceOf } from '../../src-worker/project/solid/surfaceOf'
import { cellVolumes } from '../../src-worker/volume/cellMeasures'
import { VOID } from '../../src-worker/volume/surface/surface'
import { areaOf } from '../../src-worker/volume/surface/triangles'
import { corpusPath } from './corpus'

/** Its faces are those at low x, high x, low y, high y, low z and high z, and they face out. */
export const box = (low = [0, 0, 0], high = [1, 1, 1]) => ({
  points: [0, 1, 2, 3, 4, 5, 6, 7].map((corner) => [0, 1, 2].map((axis) => ((corner >> axis) & 1 ? high : low)[axis])),
  // prettier-ignore
  faces: [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]],
})

export const cube = (from, to) => box([from, from, from], [to, to, to])

export function together(...shapes) {
  const all = { points: [], faces: [] }
  for (const { points, faces } of shapes) {
    all.faces.push(...faces.map((face) => face.map((corner) => corner + all.points.length)))
    all.points.push(...points)
  }
  return all
}

/** Each face as a fan from its first corner. */
export const trianglesOf = ({ faces }) =>
  faces.flatMap((face) => face.slice(2).map((corner, i) => [face[0], face[i + 1], corner]))

export const solidSketch = (shape, parts = {}) =>
  makeSketch({
    dimension: 3,
    points: shape.points.flat(),
    surface: { triangles: trianglesOf(shape).flat(), labels: [] },
    ...parts,
  })

/** Takes the shapes by the names of their solids. */
export function textStl(solids) {
  const facet = (corners) =>
    ` facet normal 0 0 0\n  outer loop\n${corners.map((at) => `   vertex ${at.join(' ')}\n`).join('')}  endloop\n endfacet\n`
  const facets = (shape) => trianglesOf(shape).map((triangle) => facet(triangle.map((corner) => shape.points[corner])))
  return Object.entries(solids)
    .map(([name, shape]) => `solid ${name}\n${facets(shape).join('')}endsolid ${name}\n`)
    .join('')
}

export function binaryStl(shape, header = '') {
  const triangles = trianglesOf(shape)
  const bytes = Buffer.alloc(84 + 50 * triangles.length)
  bytes.write(header)
  bytes.writeUInt32LE(triangles.length, 80)
  triangles.forEach((triangle, t) =>
    triangle
      .flatMap((corner) => shape.points[corner])
      .forEach((value, i) => bytes.writeFloatLE(value, 96 + 50 * t + 4 * i)),
  )
  return new Uint8Array(bytes)
}

/** `file` is a key of the corpus's expected.json. */
export const corpusSketch = (file) =>
  readSketch({ name: file, bytes: readFileSync(corpusPath(file)), companion: () => undefined }).sketch

export const corpusSurface = (file) => surfaceOf(corpusSketch(file)).surface

/** The volume of each body and the area of all triangles, by sums over the triangles. */
export function measuresOfSurface(surface) {
  const { points, triangles, behind, inFront, bodies } = surface
  const volumes = bodies.map(() => 0)
  let area = 0
  behind.forEach((body, t) => {
    const cone = -volumeSign(points, ...triangles.subarray(3 * t, 3 * t + 3), triangles[0]) / 6
    volumes[body] += cone
    if (inFront[t] !== VOID) volumes[inFront[t]] -= cone
    area += areaOf(surface, t)
  })
  return { volumes, area }
}

/** The area of the facets of a mesh in space, by label. */
export function areasByLabel({ points, facets, facetLabels, order }) {
  const areas = {}
  facetLabels.forEach((label, facet) => {
    areas[label] = (areas[label] ?? 0) + areaOf({ points, triangles: facets.subarray(3 * order * facet) }, 0)
  })
  return areas
}

export function volumesByLabel(mesh) {
  const volumes = {}
  cellVolumes(mesh).forEach(
    (volume, cell) => (volumes[mesh.cellLabels[cell]] = (volumes[mesh.cellLabels[cell]] ?? 0) + volume),
  )
  return volumes
}
