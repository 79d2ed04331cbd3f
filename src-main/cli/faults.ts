// What is wrong with a finished mesh that came from a file.
import { checkSeams } from '../../src-worker/formats/mesh/seams'
import type { Mesh } from '../../src-worker/geometry/mesh'
import { MeshError, type Problem } from '../../src-worker/geometry/problem'
import { findFaults } from '../../src-worker/planar/meshFaults'
import { findVolumeFaults } from '../../src-worker/volume/meshFaults'

export type Findings = ReturnType<typeof checkSeams>

export const localFaultsOf = (mesh: Mesh): Problem[] =>
  mesh.dimension === 2 ? findFaults(mesh) : findVolumeFaults(mesh)

/** Judged by the corners of the cells. */
export function findingsOf(mesh: Mesh): Findings {
  const faults = localFaultsOf(mesh)
  return faults.length > 0 ? { faults, warnings: [] } : checkSeams(mesh)
}

/** For work that takes the domain from a mesh: one with a fault does not say what its domain is. */
export function refuseInvalid(mesh: Mesh, file: string): void {
  const [fault] = findingsOf(mesh).faults
  if (fault) throw new MeshError(fault.code, `${file} is not a valid mesh. ${fault.message}`, { at: fault.at, file })
}
