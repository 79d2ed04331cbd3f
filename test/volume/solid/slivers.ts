import { cellCount } from '../../../src-worker/geometry/mesh'
import { smallestDihedralAngles } from '../../../src-worker/volume/cellMeasures'
import { largestDihedralAngles } from '../../support/cellShapes'

export function sliverShare(mesh) {
  const largest = largestDihedralAngles(mesh)
  return (
    smallestDihedralAngles(mesh).filter((angle, cell) => angle < 10 || largest[cell] > 165).length / cellCount(mesh)
  )
}
