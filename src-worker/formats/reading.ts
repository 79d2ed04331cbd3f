// From a file to its reader, and the checks that hold for every format.
import type { Mesh } from '../geometry/mesh'
import type { MeshError } from '../geometry/problem'
import { extensionOf } from './fileNames'
import type { Reading, ReadOptions, SourceFile } from './format'
import { FORMATS, meshReaders, sketchReaders, type Format } from './formats'
import { checkLimit } from './limits'
import { inDimension } from './read/dimension'
import { skipLayers } from './read/layers'
import { readProject } from './read/project'
import { readPointTable } from './read/table/points'
import { faultAtLine, faultInFile, warningInFile } from './refusals'

const formatOf = (file: string): Format | undefined =>
  FORMATS.find(({ extensions }) => extensions.includes(extensionOf(file)))

export const isTable = (file: string): boolean => formatOf(file)?.readSketch === readPointTable

function unknownFormat(file: string): MeshError {
  const extension = extensionOf(file)
  const cause = extension ? `.${extension} is not a format to mesh from` : 'there is no extension to tell the format by'
  const known = sketchReaders.map(({ name, extensions }) => `${name} (.${extensions.join(', .')})`).join(', ')
  const finished = meshReaders.flatMap(({ extensions }) => extensions).join(', .')
  const formats = `The known formats are: ${known}. The command line also reads a finished mesh from .${finished}`
  return faultInFile(file, `${cause}. ${formats}`, 'unknownFormat')
}

function checkSize({ name, bytes }: SourceFile): void {
  checkLimit('bytes', bytes.length, name)
  if (bytes.length === 0) throw faultAtLine(name, 1, 'the file is empty', 'emptyInput')
}

/** The warnings say what the file had instead. */
function nothingToMesh(file: string, { warnings }: Reading): MeshError {
  const causes = ['there is nothing to mesh in the file.', ...warnings.map(({ message }) => message)]
  return faultInFile(file, causes.join(' ').replaceAll(`${file}: `, '').slice(0, -1), 'emptyInput')
}

/** Reads something to mesh from a file of any known format, which its extension tells. */
export function readSketch(file: SourceFile, options: ReadOptions = {}): Reading {
  const read = formatOf(file.name)?.readSketch
  if (!read) throw unknownFormat(file.name)
  checkSize(file)
  const { sketch, warnings } = read(file, options)
  if (read !== readProject && sketch.points.length === 0) throw nothingToMesh(file.name, { sketch, warnings })
  // A drawing's reader has done so already, before it joined the pieces.
  skipLayers(file.name, sketch, options)
  if (sketch.surface && options.dimension === 2) {
    warnings.push(warningInFile(file.name, 'in the plane only the vertices are read, not the faces', 'skippedContent'))
  }
  return { sketch: inDimension(sketch, options.dimension ?? sketch.dimension, file.name), warnings }
}

/** Undefined for a file whose extension is not that of a finished mesh. */
export function readFinishedMesh(file: SourceFile): Mesh | undefined {
  const read = formatOf(file.name)?.readMesh
  if (read) checkSize(file)
  return read?.(file)
}
