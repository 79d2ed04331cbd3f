// The extremes of a mesh's cell measures. Every run of the command line reports them, and taking each measure of each
// cell would cost as much as the meshing: so one pass compares cotangents, and turns only the extremes into angles.
import { cellCount, nodesPerCell, type Mesh } from '../geometry/mesh'
import { turn, volumeSign } from '../geometry/predicates'
import { DEGREES } from '../geometry/trig'
import { squaredDistance } from '../planar/points'
import { SLIVER_ANGLES } from '../volume/cellMeasures'

/** Angles are in degrees, and are those between the corners of a cell. */
export interface PlaneQuality {
  minAngle: number
  maxAngle: number
  /** The mean over the cells of each one's smallest angle. */
  meanMinAngle: number
  minArea: number
  maxArea: number
}

export interface SpaceQuality {
  minDihedralAngle: number
  maxDihedralAngle: number
  /** In steradians. */
  minSolidAngle: number
  maxRadiusEdge: number
  /** How many cells have a dihedral angle under 10° or over 165°. */
  slivers: number
  minVolume: number
  maxVolume: number
}

const SLIVER_COTANGENTS = {
  sharp: 1 / Math.tan(SLIVER_ANGLES[0] / DEGREES),
  blunt: 1 / Math.tan(SLIVER_ANGLES[1] / DEGREES),
}

const angleOf = (cotangent: number): number => DEGREES * Math.atan2(1, cotangent)

/** The least and the greatest of some numbers. The NaN of a cell with no size is passed over. */
class Range {
  low = Infinity
  high = -Infinity

  add(value: number): void {
    if (value < this.low) this.low = value
    if (value > this.high) this.high = value
  }
}

export function planeQuality(mesh: Mesh): PlaneQuality {
  const { points, cells } = mesh
  const [areas, cotangents] = [new Range(), new Range()]
  let smallestAngles = 0
  for (let at = 0, stride = nodesPerCell(mesh); at < cells.length; at += stride) {
    const twiceArea = turn(points, cells[at], cells[at + 1], cells[at + 2])
    const ab = squaredDistance(points, cells[at], cells[at + 1])
    const bc = squaredDistance(points, cells[at + 1], cells[at + 2])
    const ca = squaredDistance(points, cells[at + 2], cells[at])
    const half = (ab + bc + ca) / 2
    const sharpest = twiceArea === 0 ? Infinity : (half - Math.min(ab, bc, ca)) / Math.abs(twiceArea)
    areas.add(twiceArea / 2)
    cotangents.add(sharpest)
    cotangents.add((half - Math.max(ab, bc, ca)) / Math.abs(twiceArea))
    smallestAngles += Math.atan(1 / sharpest)
  }
  return {
    minAngle: angleOf(cotangents.high),
    maxAngle: angleOf(cotangents.low),
    meanMinAngle: (DEGREES * smallestAngles) / cellCount(mesh),
    minArea: areas.low,
    maxArea: areas.high,
  }
}

export function spaceQuality(mesh: Mesh): SpaceQuality {
  const tally = new SpaceTally()
  const { points, cells } = mesh
  for (let at = 0, stride = nodesPerCell(mesh); at < cells.length; at += stride) {
    tally.add(points, cells[at], cells[at + 1], cells[at + 2], cells[at + 3])
  }
  return {
    minDihedralAngle: angleOf(tally.dihedralCotangents.high),
    maxDihedralAngle: angleOf(tally.dihedralCotangents.low),
    minSolidAngle: 2 * Math.atan2(1, tally.halfSolidCotangents.high),
    maxRadiusEdge: tally.radiusEdgeRatios.high,
    slivers: tally.slivers,
    minVolume: tally.volumes.low,
    maxVolume: tally.volumes.high,
  }
}

const norm = (x: number, y: number, z: number): number => Math.sqrt(x * x + y * y + z * z)

/** Van Oosterom and Strackee's denominator, from the three edges at a corner and the edge opposite each. */
const solidTerm = (p: number, q: number, r: number, qr: number, rp: number, pq: number): number =>
  p * q * r + (p * (q * q + r * r - qr * qr) + q * (r * r + p * p - rp * rp) + r * (p * p + q * q - pq * pq)) / 2

class SpaceTally {
  readonly volumes = new Range()
  readonly dihedralCotangents = new Range()
  readonly halfSolidCotangents = new Range()
  readonly radiusEdgeRatios = new Range()
  slivers = 0

  /** u, v and w lead from a to b, c and d. A, B, C and D are the inward normals of the faces opposite a, b, c and d. */
  // prettier-ignore
  add(xyz: Float64Array, a: number, b: number, c: number, d: number): void {
    const x = xyz[3 * a], y = xyz[3 * a + 1], z = xyz[3 * a + 2]
    const ux = xyz[3 * b] - x, uy = xyz[3 * b + 1] - y, uz = xyz[3 * b + 2] - z
    const vx = xyz[3 * c] - x, vy = xyz[3 * c + 1] - y, vz = xyz[3 * c + 2] - z
    const wx = xyz[3 * d] - x, wy = xyz[3 * d + 1] - y, wz = xyz[3 * d + 2] - z
    const Bx = vy * wz - vz * wy, By = vz * wx - vx * wz, Bz = vx * wy - vy * wx
    const Cx = wy * uz - wz * uy, Cy = wz * ux - wx * uz, Cz = wx * uy - wy * ux
    const Dx = uy * vz - uz * vy, Dy = uz * vx - ux * vz, Dz = ux * vy - uy * vx
    const Ax = -Bx - Cx - Dx, Ay = -By - Cy - Dy, Az = -Bz - Cz - Dz
    const ab = norm(ux, uy, uz), ac = norm(vx, vy, vz), ad = norm(wx, wy, wz)
    const bc = norm(vx - ux, vy - uy, vz - uz), bd = norm(wx - ux, wy - uy, wz - uz), cd = norm(wx - vx, wy - vy, wz - vz)
    const rough = ux * Bx + uy * By + uz * Bz
    const signed = Math.abs(rough) > 1e-6 * ab * ac * ad ? rough : volumeSign(xyz, a, b, c, d)
    const sixVolumes = Math.abs(signed)
    this.volumes.add(signed / 6)

    const atAb = (Cx * Dx + Cy * Dy + Cz * Dz) / ab, atCd = (Ax * Bx + Ay * By + Az * Bz) / cd
    const atAc = (Bx * Dx + By * Dy + Bz * Dz) / ac, atBd = (Ax * Cx + Ay * Cy + Az * Cz) / bd
    const atAd = (Bx * Cx + By * Cy + Bz * Cz) / ad, atBc = (Ax * Dx + Ay * Dy + Az * Dz) / bc
    const sharpest = signed === 0 ? Infinity : -Math.min(atAb, atAc, atAd, atBc, atBd, atCd) / sixVolumes
    const bluntest = -Math.max(atAb, atAc, atAd, atBc, atBd, atCd) / sixVolumes
    this.dihedralCotangents.add(sharpest)
    this.dihedralCotangents.add(bluntest)
    if (sharpest > SLIVER_COTANGENTS.sharp || bluntest < SLIVER_COTANGENTS.blunt) this.slivers++

    this.halfSolidCotangents.add(Math.max(
      solidTerm(ab, ac, ad, cd, bd, bc), solidTerm(ab, bc, bd, cd, ad, ac),
      solidTerm(ac, bc, cd, bd, ad, ab), solidTerm(ad, bd, cd, bc, ac, ab),
    ) / sixVolumes)

    const p = ab * ab, q = ac * ac, r = ad * ad
    const diameter = norm(p * Bx + q * Cx + r * Dx, p * By + q * Cy + r * Dy, p * Bz + q * Cz + r * Dz) / sixVolumes
    this.radiusEdgeRatios.add(diameter / 2 / Math.min(ab, ac, ad, bc, bd, cd))
  }
}
