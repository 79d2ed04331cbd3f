import { parseProject } from '../project/projectFile'
import { extensionOf } from './fileNames'
import type { Reading, ReadOptions, SketchReader, SourceFile } from './format'
import { checkLimit } from './limits'
import { inDimension } from './read/dimension'
import { geoJsonReader } from './read/geojson'
import { plyReader } from './read/ply'
import { tableReader } from './read/table/points'
import { nodeReader, polyReader } from './read/triangleFiles'
import { rosMapReader } from './routes/rosMap'
import { faultInFile } from './text/refusals'

const projectReader: SketchReader = {
  name: 'Meshwright project',
  extensions: ['mwp'],
  read: ({ bytes }) => ({ sketch: parseProject(bytes), warnings: [] }),
}

export const sketchReaders: SketchReader[] = [
  projectReader,
  polyReader,
  nodeReader,
  geoJsonReader,
  tableReader,
  plyReader,
  rosMapReader,
]

function readerFor(name: string): SketchReader {
  const extension = extensionOf(name)
  const reader = sketchReaders.find(({ extensions }) => extensions.includes(extension))
  if (reader) return reader
  const known = sketchReaders.map(({ name, extensions }) => `${name} (.${extensions.join(', .')})`).join(', ')
  const cause = extension ? `.${extension} is not a format to mesh from` : 'there is no extension to tell the format by'
  throw faultInFile(name, `${cause}. The known formats are: ${known}`, 'unknownFormat')
}

/** Reads a file of any known format, which its extension tells. */
export function readSketch(file: SourceFile, options: ReadOptions = {}): Reading {
  const reader = readerFor(file.name)
  checkLimit('bytes', file.bytes.length, file.name)
  const { sketch, warnings } = reader.read(file, options)
  if (reader !== projectReader && sketch.points.length === 0) {
    const causes = ['there is nothing to mesh in the file.', ...warnings.map(({ message }) => message)]
    throw faultInFile(file.name, causes.join(' ').replaceAll(`${file.name}: `, '').slice(0, -1), 'emptyInput')
  }
  return { sketch: inDimension(sketch, options.dimension ?? sketch.dimension, file.name), warnings }
}
