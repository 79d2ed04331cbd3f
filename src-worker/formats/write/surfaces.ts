// STL, OBJ and OFF, as text: the surface of a solid, or the boundary of a mesh of tetrahedra.
import { encodeText, rows, type Pieces } from '../../bytes/textStream'
import { facetCount, makeMesh, pointCount, type Mesh } from '../../geometry/mesh'
import { lengthOf } from '../../geometry/vector'
import { meshSketch } from '../../project/meshSketch'
import { compactSketch, isSolid, type Sketch } from '../../project/sketch/sketch'
import { normalOf } from '../../volume/points'
import type { Write } from '../format'
import { facetSides, NONE } from '../mesh/cellSides'
import { groupElements, identifier, type Group } from '../mesh/groups'
import { spelledOut } from '../mesh/roomSeeds'
import { cornersOnly, withoutUnusedPoints } from '../mesh/trimMesh'
import { elementRows, putNodes, putPoint, xyzRows } from './elementRows'

/** A mesh in space that has facets and no cells. */
type Skin = Mesh

function skinOf({
  points,
  facets,
  facetLabels,
  labels,
}: Pick<Mesh, 'points' | 'facets' | 'facetLabels' | 'labels'>): Skin {
  // A label with no name only numbers a patch, which is found again whenever the file is read.
  const named = new Set(labels.filter(({ of }) => of === 'facet').map(({ number }) => number))
  const skin = makeMesh({ dimension: 3, points, cells: new Uint32Array(), facets, labels })
  return withoutUnusedPoints(
    { ...skin, facetLabels: facetLabels.map((label) => (named.has(label) ? label : 0)) },
    facets,
  )
}

function boundaryOf(whole: Mesh): Skin {
  const mesh = cornersOnly(whole)
  const { second } = facetSides(mesh)
  const facets = mesh.facets.filter((_, corner) => second[Math.floor(corner / 3)] === NONE)
  return skinOf({ ...mesh, facets, facetLabels: mesh.facetLabels.filter((_, facet) => second[facet] === NONE) })
}

/** A surface that nothing was done to is written as it was read, even if it is open. */
function skinOfSketch(whole: Sketch): Skin {
  const sketch = compactSketch(whole)
  if (!isSolid(sketch)) return boundaryOf(meshSketch(sketch))
  const isAsRead = !sketch.patchSeeds?.length && !sketch.bodySeeds?.length && !sketch.settings.snap
  const { points, surface, labels } = isAsRead ? sketch : spelledOut(sketch)
  const facets = Uint32Array.from(surface!.triangles)
  const facetLabels = Int32Array.from({ length: facets.length / 3 }, (_, facet) => surface!.labels[facet] ?? 0)
  return skinOf({ points: Float64Array.from(points), facets, facetLabels, labels })
}

function* stlPieces(skin: Skin, groups: Group[]): Pieces {
  const { points, facets } = skin
  for (const { name, members } of groups) {
    yield `solid ${name}\n`
    yield rows(members.length, (row, i) => {
      const corners = facets.subarray(3 * members[i], 3 * members[i] + 3)
      const normal = normalOf(points, corners[0], corners[1], corners[2])
      row.word('facet normal')
      for (const part of normal) row.number(part / lengthOf(normal) || 0)
      row.close('\nouter loop\n')
      for (const corner of corners) putPoint(row.word('vertex'), skin, corner, 3).end()
      row.text('endloop\nendfacet\n')
    })
    yield `endsolid ${name}\n`
  }
}

function* objPieces(skin: Skin, groups: Group[]): Pieces {
  yield rows(pointCount(skin), (row, point) => putPoint(row.word('v'), skin, point, 3).end())
  for (const group of groups) {
    yield `g ${group.name}\n`
    yield* elementRows([group], { base: 1, before: (row) => row.word('f') })
  }
}

function* offPieces(skin: Skin): Pieces {
  yield `OFF\n${pointCount(skin)} ${facetCount(skin)} 0\n`
  yield* xyzRows(skin)
  yield rows(facetCount(skin), (row, facet) => putNodes(row.whole(3), skin.facets, facet, [0, 1, 2], 0).end())
}

function writersOf(
  format: string,
  piecesOf: (skin: Skin, groups: Group[]) => Pieces,
  fitName?: (name: string) => string,
): { writeSketch: Write<Sketch>; writeMesh: Write<Mesh> } {
  const write: Write<Skin> = (skin) => {
    const { facets, warnings } = groupElements(skin, { format, fillGaps: true, fitName })
    return { files: [{ chunks: encodeText(piecesOf(skin, facets)) }], warnings }
  }
  return { writeSketch: (sketch) => write(skinOfSketch(sketch)), writeMesh: (mesh) => write(boundaryOf(mesh)) }
}

export const stlWriters = writersOf('STL', stlPieces, identifier)
export const objWriters = writersOf('OBJ', objPieces, identifier)
export const offWriters = writersOf('OFF', offPieces)
