// The INPUT of `mesh`, `convert` and `check`, which may be something to mesh or a finished mesh.
import type { Reading } from '../../src-worker/formats/format'
import { outlineOf } from '../../src-worker/formats/mesh/outline'
import { readFinishedMesh } from '../../src-worker/formats/reading'
import type { Mesh } from '../../src-worker/geometry/mesh'
import { MeshError } from '../../src-worker/geometry/problem'
import type { Sketch } from '../../src-worker/project/sketch/sketch'
import { givenFlags, type MeshFlags } from './flags'
import { openInput, readInput } from './input'

export type Source = { paths: string[] } & (({ kind: 'sketch' } & Reading) | { kind: 'mesh'; mesh: Mesh })

export function readSource(path: string, flags: MeshFlags): Source {
  const file = openInput(path)
  const mesh = readFinishedMesh(file)
  const { paths } = file
  return mesh ? { kind: 'mesh', mesh, paths } : { kind: 'sketch', ...readInput(file, flags), paths }
}

/** A finished mesh as something to mesh again, with all of its corners kept. */
export function sketchOfMesh(mesh: Mesh, path: string): Sketch {
  if (mesh.dimension === 2) return outlineOf(mesh)
  const message = `${path} is a finished mesh of tetrahedra. It can be checked, or converted to another mesh format.`
  throw new MeshError('finishedMesh', message, { file: path })
}

/** For a command that takes a finished mesh as it is. */
export function refuseFlags(flags: MeshFlags, path: string): void {
  const [flag] = givenFlags(flags)
  if (flag) throw new MeshError('usage', `${flag} does not apply to ${path}, which is a finished mesh.`)
}
