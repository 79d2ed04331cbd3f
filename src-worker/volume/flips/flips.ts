import { orient } from '../signs'
import { cellOf, GHOST, type CellId, type FaceId, type Tetrahedra } from '../tetrahedra'

/** Another way to fill the room of a few cells. Planning one changes nothing. */
export interface Flip {
  kind: '2-3' | '3-2' | '2-2' | '4-4'
  cells: CellId[]
  /** The cells to come, four corners each. */
  corners: number[]
  lostEdge?: [number, number]
  newEdge?: [number, number]
}

/** The two cells abcd and abce on a face, turned so that an edge at which their union is not strictly convex is ab. */
interface Hexahedron {
  shape: 'convex' | 'reflex' | 'flat' | 'tetrahedral'
  a: number
  b: number
  c: number
  d: number
  e: number
}

export function hexahedronAt(mesh: Tetrahedra, face: FaceId): Hexahedron {
  const corners = mesh.triangle(face)
  const d = mesh.apex(face)
  const e = mesh.apex(mesh.twin(face))
  let shape: Hexahedron['shape'] = 'convex'
  let turn = 0
  for (let i = 0; i < 3; i++) {
    const side = orient(mesh.xyz, corners[i], corners[(i + 1) % 3], e, d)
    if (side > 0) continue
    // With two such edges their common corner lies in the hull of the other four, and there is no other way to fill it.
    shape = shape !== 'convex' ? 'tetrahedral' : side < 0 ? 'reflex' : 'flat'
    turn = i
  }
  return { shape, a: corners[turn], b: corners[(turn + 1) % 3], c: corners[(turn + 2) % 3], d, e }
}

//      d              d
//     /|\            /|\       2-3: abcd, abce become three cells around de, which passes through abc.
//    a-+-b   ->     a | b      3-2: de passes beside ab. Needs abde, the third cell around ab, which goes.
//     \|/            \|/       4-4: de crosses ab. Needs abdf and abef behind, which change likewise.
//      e              e        2-2: the same on the hull, where f is the ghost.       (c is toward the reader.)
/** The flip that takes an interior face away, if the face is transformable (Joe 1989, Definitions 2 and 5). */
export function planFlip(mesh: Tetrahedra, face: FaceId): Flip | null {
  const { shape, a, b, c, d, e } = hexahedronAt(mesh, face)
  const cells = [cellOf(face), cellOf(mesh.twin(face))]
  const corners = [b, c, e, d, c, a, e, d]
  if (shape === 'convex') return { kind: '2-3', cells, corners: [...corners, a, b, e, d], newEdge: [d, e] }
  if (shape === 'tetrahedral' || mesh.isFixedEdge(a, b)) return null
  const behindD = mesh.twin(mesh.faceOpposite(cells[0], c))
  const behindE = mesh.twin(mesh.faceOpposite(cells[1], c))
  const f = mesh.apex(behindD)
  if (shape === 'reflex') {
    return f === e ? { kind: '3-2', cells: [...cells, cellOf(behindD)], corners, lostEdge: [a, b] } : null
  }
  if (f !== mesh.apex(behindE)) return null
  cells.push(cellOf(behindD), cellOf(behindE))
  corners.push(f, b, e, d, a, f, e, d)
  return { kind: f === GHOST ? '2-2' : '4-4', cells, corners, lostEdge: [a, b], newEdge: [d, e] }
}

/** Returns the new cells. */
export const applyFlip = (mesh: Tetrahedra, { kind, cells, corners }: Flip): CellId[] =>
  mesh.replace(`Flip ${kind}`, cells, corners)
