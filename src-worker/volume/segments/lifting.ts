// Bernal's (1995) lifting. The triangles that a segment crosses in the plane get heights and are joined to one vertex
// far above, such that 3D_INSERT_ATTEMPT repeats the plane's swaps one for one.
import { nodesPerCell, type Mesh } from '../../geometry/mesh'
import { turn } from '../../geometry/predicates'
import { MeshError } from '../../geometry/problem'
import { boundsOf, diagonalOf } from '../../geometry/vector'
import { channelIn } from './insertSegment'
import { orient, pierces } from '../signs'
import { planSwaps, type Gate, type Swap } from './swapPlan'
import { edgeKey } from '../tetrahedra'

interface Lifting {
  /** The segment's ends first and the common vertex last, three coordinates each. */
  points: Float64Array
  /** The cells before the insertion, four corners each. */
  cells: number[]
  /** The swaps of the plane. In space each is a 2-3 flip of the face between `lostEdge` and the common vertex. */
  flips: { lostEdge: number[]; newEdge: number[] }[]
}

/** How far each lost edge is put under the edge that replaces it, as a share of the channel's size. */
const CLEARANCE = 0.08
const MOST_DOUBLINGS = 200

const separates = (xy: Float64Array, from: number, to: number, [a, b]: Gate): boolean =>
  Math.sign(turn(xy, from, to, a)) * Math.sign(turn(xy, from, to, b)) < 0

/** The edges that the segment crosses, in order. */
function crossedEdges(mesh: Mesh, start: number, end: number): Gate[] {
  const { points: xy, cells } = mesh
  const beyond = new Map<string, number>()
  let gate: number[] | undefined
  for (let at = 0; at < cells.length; at += nodesPerCell(mesh)) {
    for (let i = 0; i < 3; i++) {
      const [apex, right, left] = [0, 1, 2].map((step) => cells[at + ((i + step) % 3)])
      if (!separates(xy, start, end, [right, left]) || !separates(xy, right, left, [start, end])) continue
      if (apex === start) gate = [right, left]
      if (turn(xy, start, end, right) > 0) beyond.set(edgeKey(right, left), apex)
    }
  }
  const gates: Gate[] = []
  while (gate) {
    gates.push(gate)
    const apex = beyond.get(edgeKey(gate[0], gate[1]))
    if (apex === end) return gates
    const side: number = apex === undefined ? 0 : turn(xy, start, end, apex)
    gate = apex === undefined || side === 0 ? undefined : side < 0 ? [apex, gate[1]] : [gate[0], apex]
  }
  const message = 'Lifting needs two points whose segment crosses edges, stays in the mesh and meets no other point.'
  throw new MeshError('nothingToLift', message, { at: [start, end].map((point) => [xy[2 * point], xy[2 * point + 1]]) })
}

/** Last swap first, each pivot sinks until its lost edge passes under the new one, as Proposition 2 asks. */
function heightsFor(xy: Float64Array, swaps: Swap[], clearance: number): Float64Array {
  const z = new Float64Array(xy.length / 2)
  for (const { gate, before, after, pivot } of [...swaps].reverse()) {
    const other = gate[0] + gate[1] - pivot
    const share = (from: number, to: number, a: number, b: number): number =>
      turn(xy, a, b, from) / (turn(xy, a, b, from) - turn(xy, a, b, to))
    const above = z[before] + share(before, after, pivot, other) * (z[after] - z[before])
    z[pivot] = Math.min(z[pivot], z[other] + (above - z[other]) / share(other, pivot, before, after) - clearance)
  }
  return z
}

const isSameSwap = (lifted: Swap, flat: Swap): boolean =>
  lifted.before === flat.before && lifted.after === flat.after && flat.gate.every((end) => lifted.gate.includes(end))

/** The paper puts the common vertex "arbitrarily" high. It is raised here until exact tests show the swaps repeated. */
function raiseApex(xyz: Float64Array, gates: Gate[], swaps: Swap[], size: number): void {
  const apex = xyz.length / 3 - 1
  const faces = gates.map((gate) => [...gate, apex])
  for (let doublings = 0; doublings < MOST_DOUBLINGS; doublings++) {
    xyz.set([(xyz[0] + xyz[3]) / 2, (xyz[1] + xyz[4]) / 2, size * 2 ** (doublings - 1)], 3 * apex)
    const standsUpright = trianglesOf(gates).every(([a, b, c]) => orient(xyz, a, b, c, apex) > 0)
    if (!standsUpright || !faces.every((face) => pierces(xyz, 0, 1, face))) continue
    const repeated = planSwaps(channelIn(xyz, 0, 1, faces), true)
    if (repeated?.length === swaps.length && repeated.every((swap, i) => isSameSwap(swap, swaps[i]))) return
  }
  throw new MeshError('cannotLift', 'The heights for this segment differ by more than floating point can hold.')
}

/** Counter-clockwise, from gates that run from right to left of the segment 0→1. */
const trianglesOf = (gates: Gate[]): number[][] => [
  [0, ...gates[0]],
  ...gates.map(([right, left], i) => [left, right, gates[i + 1]?.find((end) => end !== right && end !== left) ?? 1]),
]

/** Lifts the insertion of the segment between two points of a plane mesh. */
export function liftInsertion(mesh: Mesh, start: number, end: number): Lifting {
  const crossed = crossedEdges(mesh, start, end)
  const vertices = [...new Set([start, end, ...crossed.flat()])]
  const numbers = new Map(vertices.map((vertex, i) => [vertex, i]))
  const gates = crossed.map((gate) => gate.map((vertex) => numbers.get(vertex)!))
  const xy = Float64Array.from(vertices.flatMap((vertex) => [mesh.points[2 * vertex], mesh.points[2 * vertex + 1]]))
  const swaps = planSwaps(
    { start: 0, end: 1, gates, pierces: (from, to, gate) => separates(xy, from, to, gate) },
    true,
  )!
  const size = diagonalOf(boundsOf(xy, 2))
  const points = new Float64Array(3 * (vertices.length + 1))
  heightsFor(xy, swaps, CLEARANCE * size).forEach((z, i) => points.set([xy[2 * i], xy[2 * i + 1], z], 3 * i))
  raiseApex(points, gates, swaps, size)
  const apex = vertices.length
  const flips = swaps.map(({ gate, before, after }) => ({ lostEdge: [...gate], newEdge: [before, after] }))
  return { points, cells: trianglesOf(gates).flatMap((triangle) => [...triangle, apex]), flips }
}
