// Which faces of a mesh can be seen. Only these go to the graphics card, so its load grows with the cut, not the mesh.
import type { SpaceView } from '../../src-worker/service/spaceView'
import type { Plane } from './projection'

type Cells = Pick<SpaceView, 'points' | 'cells' | 'neighbours'>

export interface Clip extends Plane {
  /** Keeps what lies above the level, and not what lies below. */
  reversed: boolean
}

/** Through the gaps between shrunk cells one sees a few layers deep; the layers beyond this many cells are left out. */
const MOST_SHRUNK_CELLS = 40_000

/** Face 4t+i lies opposite corner i of cell t. Its corners 0, 1 and 2 run counter-clockwise seen from outside. */
export const cornerOfFace = (cells: Uint32Array, face: number, corner: number): number => cells[face ^ (corner + 1)]

export const isClipped = (clip: Clip | undefined, coordinate: number): boolean =>
  clip !== undefined && (clip.reversed ? coordinate < clip.level : coordinate > clip.level)

export function centreOfCell({ points, cells }: Omit<Cells, 'neighbours'>, cell: number, axis: number): number {
  let sum = 0
  for (let corner = 4 * cell; corner < 4 * cell + 4; corner++) sum += points[3 * cells[corner] + axis]
  return sum / 4
}

/** 1 for each cell on show. The clip plane keeps a cell whole or not at all, by its centre. */
export function shownCells(mesh: Cells, clip?: Clip, isWanted?: (cell: number) => boolean): Uint8Array {
  const shown = new Uint8Array(mesh.cells.length / 4).fill(1)
  if (clip) cutAway(mesh, clip, shown)
  for (let cell = 0; isWanted && cell < shown.length; cell++) if (!isWanted(cell)) shown[cell] = 0
  return shown
}

/** A byte a point fits the cache where coordinates do not, and settles every cell that lies wholly to one side. */
function cutAway(mesh: Cells, clip: Clip, shown: Uint8Array): void {
  const { points, cells } = mesh
  const beyond = new Uint8Array(points.length / 3)
  for (let point = 0; point < beyond.length; point++)
    if (isClipped(clip, points[3 * point + clip.axis])) beyond[point] = 1
  for (let cell = 0, i = 0; cell < shown.length; cell++, i += 4) {
    const count = beyond[cells[i]] + beyond[cells[i + 1]] + beyond[cells[i + 2]] + beyond[cells[i + 3]]
    if (count === 4 || (count > 0 && isClipped(clip, centreOfCell(mesh, cell, clip.axis)))) shown[cell] = 0
  }
}

/** The faces between a cell on show and one that is not, or the outside. */
export function exposedFaces({ neighbours }: Cells, shown: Uint8Array): number[] {
  const faces: number[] = []
  for (let face = 0; face < neighbours.length; face++) {
    if (shown[face >> 2] && (neighbours[face] < 0 || !shown[neighbours[face]])) faces.push(face)
  }
  return faces
}

/** All four faces of the cells on show, from the outermost inward. */
export function shrunkFaces(mesh: Cells, shown: Uint8Array): number[] {
  const cells = new Set(exposedFaces(mesh, shown).map((face) => face >> 2))
  const faces: number[] = []
  for (const cell of cells) {
    for (let face = 4 * cell; face < 4 * cell + 4; face++) {
      faces.push(face)
      if (cells.size < MOST_SHRUNK_CELLS && shown[mesh.neighbours[face]]) cells.add(mesh.neighbours[face])
    }
  }
  return faces
}

/** Nine coordinates for each face, its cell drawn toward its centre by the share `shrink`. */
export function cornersOfFaces(mesh: Cells, faces: number[], shrink: number): Float64Array {
  const corners = new Float64Array(9 * faces.length)
  faces.forEach((face, i) => {
    for (let axis = 0; axis < 3; axis++) {
      const centre = shrink && centreOfCell(mesh, face >> 2, axis)
      for (let corner = 0; corner < 3; corner++) {
        const coordinate = mesh.points[3 * cornerOfFace(mesh.cells, face, corner) + axis]
        corners[9 * i + 3 * corner + axis] = coordinate + shrink * (centre - coordinate)
      }
    }
  })
  return corners
}

/** Of a surface that has no cells yet, the triangles whose centres the clip plane keeps. */
export function shownTriangles(points: number[], triangles: ArrayLike<number>, clip?: Clip): number[] {
  const levelOf = (corner: number): number => points[3 * triangles[corner] + (clip?.axis ?? 0)]
  const shown: number[] = []
  for (let first = 0; first < triangles.length; first += 3) {
    if (!clip || !isClipped(clip, (levelOf(first) + levelOf(first + 1) + levelOf(first + 2)) / 3)) shown.push(first / 3)
  }
  return shown
}

/** Nine coordinates for each of those shown. */
export function cornersOfTriangles(points: number[], triangles: ArrayLike<number>, shown: number[]): Float64Array {
  const corners = new Float64Array(9 * shown.length)
  let next = 0
  for (const triangle of shown) {
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      for (let axis = 0; axis < 3; axis++) corners[next++] = points[3 * triangles[corner] + axis]
    }
  }
  return corners
}
