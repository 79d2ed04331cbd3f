import { extensionOf } from './fileNames'
import type { MeshReader } from './format'
import { eleReader } from './readMesh/ele'
import { mshReader } from './readMesh/msh'
import { vtuReader } from './readMesh/vtu'

export const meshReaders: MeshReader[] = [mshReader, vtuReader, eleReader]

/** Undefined for a file that is not a finished mesh. */
export const meshReaderFor = (name: string): MeshReader | undefined =>
  meshReaders.find(({ extensions }) => extensions.includes(extensionOf(name)))
