import { attempt, MeshError } from '../geometry/problem'
import { parseProject } from '../project/projectFile'
import { extensionOf } from './fileNames'
import type { Reading, ReadOptions, SketchReader, SourceFile } from './format'
import { checkLimit } from './limits'
import { inDimension } from './read/dimension'
import { dxfReader } from './read/dxf/dxf'
import { geoJsonReader } from './read/geojson'
import { plyReader } from './read/ply'
import { shapefileReader } from './read/shapefile'
import { svgReader } from './read/svg/svg'
import { tableReader } from './read/table/points'
import { nodeReader } from './read/triangleFiles'
import { wktReader } from './read/wkt'
import { rosMapReader } from './routes/rosMap'
import { objReader } from './solids/obj'
import { offReader } from './solids/off'
import { stlReader } from './solids/stl'
import { polyReader, smeshReader } from './solids/tetgenFiles'
import { narrowText } from './text/decode'
import { faultAtLine, faultInFile, warningInFile } from './text/refusals'

function readProject({ name, bytes }: SourceFile): Reading {
  const parsed = attempt(() => parseProject(narrowText(bytes)))
  if (parsed.ok) return { sketch: parsed.value, warnings: [] }
  const { code, message, ...place } = parsed.problem
  throw new MeshError(code, `${name}: ${message}`, { ...place, file: name })
}

const projectReader: SketchReader = { name: 'Meshwright project', extensions: ['mwp'], read: readProject }

export const sketchReaders: SketchReader[] = [
  projectReader,
  polyReader,
  nodeReader,
  dxfReader,
  svgReader,
  geoJsonReader,
  shapefileReader,
  wktReader,
  tableReader,
  stlReader,
  objReader,
  offReader,
  plyReader,
  smeshReader,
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
  if (file.bytes.length === 0) throw faultAtLine(file.name, 1, 'the file is empty', 'emptyInput')
  const { sketch, warnings } = reader.read(file, options)
  if (reader !== projectReader && sketch.points.length === 0) {
    const causes = ['there is nothing to mesh in the file.', ...warnings.map(({ message }) => message)]
    throw faultInFile(file.name, causes.join(' ').replaceAll(`${file.name}: `, '').slice(0, -1), 'emptyInput')
  }
  if (sketch.surface && options.dimension === 2) {
    warnings.push(warningInFile(file.name, 'in the plane only the vertices are read, not the faces', 'skippedContent'))
  }
  return { sketch: inDimension(sketch, options.dimension ?? sketch.dimension, file.name), warnings }
}
