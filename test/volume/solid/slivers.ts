import { cellCount } from '../../../src-worker/geometry/mesh'
import { largestDihedralAngles, smallestDihedralAngles } from '../../../src-worker/volume/cellMeasures'

export function sliverShare(mesh) {
  const largest = largestDihedralAngles(mesh)
  return (
    smallestDihedralAngles(mesh).filter((angle, cell) => angle < 10 || largest[cell] > 165).length / cellCount(mesh)
  )
}
