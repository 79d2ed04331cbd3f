// The constrained Delaunay tetrahedralization of a surface, in exact arithmetic.
import type { ProgressListener } from '../../../geometry/mesh'
import { delaunayOf } from '../../delaunay'
import { VOID, type Surface } from '../../surface/surface'
import { nextSide } from '../../surface/triangles'
import { cellOf, faceOf, type FaceId } from '../../tetrahedra'
import { cornersOfTriangle, outlineOf, type Sheets } from '../facets'
import { NO_WALL, Solid } from '../solid'
import { ExactPoints } from './exactPoints'
import { SegmentCutter } from './segments'
import { SheetInserter } from './sheets'

/** Cells that fill the hull, with a sheet's number on each wall. */
export interface Recovery {
  hull: Solid
  /** The body of each cell, or VOID. */
  bodies: Int32Array
}

const UNKNOWN = -2

/** The Delaunay mesh of the points that a surface uses. */
export function hullOf(surface: Surface, onProgress?: ProgressListener): Solid {
  const count = surface.points.length / 3
  const isUsed = new Uint8Array(count)
  for (const vertex of surface.triangles) isUsed[vertex] = 1
  for (const vertex of surface.innerPoints) isUsed[vertex] = 1
  const used = Uint32Array.from(isUsed.keys()).filter((vertex) => isUsed[vertex])
  return new Solid(delaunayOf(surface.points, used, { onProgress }), count, count)
}

/** `hull` is the surface's, and is changed. */
export function recoverSurface(surface: Surface, sheets: Sheets, hull: Solid, onProgress?: ProgressListener): Recovery {
  const { triangles } = surface
  const points = new ExactPoints(hull)

  const outlines = sheets.members.map((_, sheet) => outlineOf(sheets, sheet))
  const leaders = new Set(outlines.flat().map((side) => sheets.leaders[side]))
  const paths = new Map([...leaders].map((side) => [side, [triangles[side], triangles[nextSide(side)]]]))
  new SegmentCutter(hull, points).cutAll([...paths.values()], onProgress)

  const inserter = new SheetInserter(hull, points)
  outlines.forEach((outline, sheet) => {
    if (sheet % 4096 === 0) onProgress?.('Recovering faces', sheet / outlines.length)
    const edges: [number, number][] = []
    for (const side of outline) {
      const path = paths.get(sheets.leaders[side])!
      const isForward = path[0] === triangles[side]
      for (let i = 1; i < path.length; i++) edges.push(isForward ? [path[i - 1], path[i]] : [path[i], path[i - 1]])
    }
    inserter.insert(sheet, cornersOfTriangle(surface, sheets.members[sheet][0]), edges)
  })
  const bodies = floodBodies(hull, (face) => {
    const triangle = sheets.members[hull.walls[face]][0]
    const side = points.orient(...cornersOfTriangle(surface, triangle), hull.mesh.apex(face))
    return side > 0 ? surface.inFront[triangle] : surface.behind[triangle]
  })
  return { hull, bodies }
}

function floodBodies({ mesh, walls }: Solid, bodyAt: (wall: FaceId) => number): Int32Array {
  const bodies = new Int32Array(mesh.cellSlots).fill(UNKNOWN)
  for (let wall = 0 as FaceId; wall < 4 * mesh.cellSlots; wall++) {
    if (walls[wall] === NO_WALL || bodies[cellOf(wall)] !== UNKNOWN || !mesh.isSolid(cellOf(wall))) continue
    const body = (bodies[cellOf(wall)] = bodyAt(wall))
    const cells = [cellOf(wall)]
    for (const cell of cells) {
      for (let corner = 0; corner < 4; corner++) {
        const next = cellOf(mesh.twin(faceOf(cell, corner)))
        if (walls[faceOf(cell, corner)] !== NO_WALL || bodies[next] !== UNKNOWN) continue
        if (body !== VOID && !mesh.isSolid(next)) throw new Error('A body reaches beyond its surface.')
        bodies[next] = body
        cells.push(next)
      }
    }
  }
  return bodies.map((body) => (body === UNKNOWN ? VOID : body))
}
