// The INPUT of `mesh`, `convert` and `check`, which may be something to mesh or a finished mesh.
import type { Reading } from '../../src-worker/formats/format'
import { outlineOf } from '../../src-worker/formats/meshOutline'
import { meshReaderFor, meshReaders } from '../../src-worker/formats/meshReaders'
import { faultInFile } from '../../src-worker/formats/text/refusals'
import type { Mesh } from '../../src-worker/geometry/mesh'
import { MeshError } from '../../src-worker/geometry/problem'
import type { Sketch } from '../../src-worker/project/sketch/sketch'
import { givenFlags, type MeshFlags } from './flags'
import { openInput, readInput } from './input'

export type Source = { paths: string[] } & (({ kind: 'sketch' } & Reading) | { kind: 'mesh'; mesh: Mesh })

export function readSource(path: string, flags: MeshFlags): Source {
  const file = openInput(path)
  const reader = meshReaderFor(file.name)
  if (reader && file.bytes.length === 0) throw faultInFile(file.name, 'the file is empty', 'emptyInput')
  if (reader) return { kind: 'mesh', mesh: reader.read(file), paths: file.paths }
  try {
    return { kind: 'sketch', ...readInput(file, flags), paths: file.paths }
  } catch (error) {
    if (!(error instanceof MeshError) || error.code !== 'unknownFormat') throw error
    const extensions = meshReaders.flatMap((each) => each.extensions).join(', .')
    throw new MeshError(error.code, `${error.message} A finished mesh is read from .${extensions}.`, error)
  }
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
