// Joe's (1989) two ways to choose between the fillings of one room, and the loop that flips until neither objects.
import { smallestSolidAngle } from '../cellMeasures'
import { sphereHolds } from '../delaunay'
import { applyFlip, planFlip, type Flip } from './flips'
import { cellOf, faceOf, GHOST, type FaceId, type Tetrahedra } from '../tetrahedra'

/** The flip that improves on an interior face, if there is one. */
export type Criterion = (mesh: Tetrahedra, face: FaceId) => Flip | null

export const bySphere: Criterion = (mesh, face) =>
  sphereHolds(mesh, cellOf(face), mesh.apex(mesh.twin(face))) ? planFlip(mesh, face) : null

/** Angles that are equal but for rounding, as on a grid, are no reason to flip. */
const LEAST_GAIN = 1 + 1e-12

export const bySolidAngle: Criterion = (mesh, face) => {
  const flip = planFlip(mesh, face)
  if (!flip) return null
  const before = flip.cells.flatMap((cell) => mesh.cornersOf(cell))
  return smallestAngleAmong(mesh.xyz, flip.corners) > LEAST_GAIN * smallestAngleAmong(mesh.xyz, before) ? flip : null
}

/** With its corners sorted, a cell's angle rounds the same way each time, so no chain of gains can come full circle. */
function smallestAngleAmong(xyz: Float64Array, corners: number[]): number {
  let smallest = Infinity
  for (let at = 0; at < corners.length; at += 4) {
    const [a, b, c, d] = corners.slice(at, at + 4).sort((left, right) => left - right)
    if (a !== GHOST) smallest = Math.min(smallest, smallestSolidAngle(xyz, a, b, c, d))
  }
  return smallest
}

/**
 * Works off a stack of suspect faces. A face whose cell has gone is harmless on it:
 * its id is free or names another face, and if the face itself lives on, the flip has pushed it anew.
 */
export function flipSuspects(mesh: Tetrahedra, stack: FaceId[], criterion: Criterion): void {
  for (let face = stack.pop(); face !== undefined; face = stack.pop()) {
    const flip = mesh.isInterior(face) && criterion(mesh, face)
    if (!flip) continue
    const cells = applyFlip(mesh, flip)
    for (const cell of cells) {
      for (let corner = 0; corner < 4; corner++) {
        const beyond = mesh.twin(faceOf(cell, corner))
        // A flip settles the faces between its cells, but for the two that a 4-4 flip makes in its plane.
        if (flip.kind === '4-4' || !cells.includes(cellOf(beyond))) stack.push(beyond)
      }
    }
  }
}
