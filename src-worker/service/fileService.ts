import type { Reading, ReadOptions, SourceFile } from '../formats/format'
import { checkLimit } from '../formats/limits'
import { previewTable } from '../formats/read/table/preview'
import { isTable, readSketch } from '../formats/reading'
import { meshWriters, sketchReaders, sketchWriters, type Writer } from '../formats/formats'
import type { Dimension } from '../geometry/mesh'
import { attempt, type Result } from '../geometry/problem'
import { meshSketch } from '../project/meshSketch'
import { parseProject } from '../project/projectFile'
import { packSketch, type PackedSketch } from '../project/sketch/packedSketch'
import { compactSketch, type Sketch } from '../project/sketch/sketch'
import { handOver } from '../project/sketch/transfers'
import { finishWriting, reportProgress, type Written } from './replies'
import { thumbnailOf, type Thumbnail } from './thumbnail'

export interface FileInHand {
  name: string
  bytes: Uint8Array
  companions: Map<string, Uint8Array>
}

export interface ReadReply {
  result: Result<Omit<Reading, 'sketch'> & { sketch: PackedSketch }>
  /** Companions that the reader looked for and was not given. */
  wanted: string[]
  /** The file's, given back: to move them to and fro costs the page nothing, where a copy would hold it up. */
  bytes: Uint8Array
}

export interface ExportFormat extends Pick<Writer<unknown>, 'id' | 'name' | 'extensions'> {
  of: 'mesh' | 'sketch'
}

const sourceOf = ({ name, bytes, companions }: FileInHand, wanted: string[] = []): SourceFile => ({
  name,
  bytes,
  companion(companionName) {
    if (!companions.has(companionName)) wanted.push(companionName)
    return companions.get(companionName)
  },
})

const formatsOf = (writers: Writer<never>[], of: ExportFormat['of'], dimension: Dimension): ExportFormat[] =>
  writers
    .filter(({ dimensions }) => dimensions.includes(dimension))
    .map(({ id, name, extensions }) => ({ id, name, extensions, of }))

function write(sketch: Sketch, { id, of }: Pick<ExportFormat, 'id' | 'of'>): Written {
  const writerIn = <Content>(writers: Writer<Content>[]): Writer<Content> => writers.find((writer) => writer.id === id)!
  if (of === 'sketch') return finishWriting(writerIn(sketchWriters).write(compactSketch(sketch)))
  const mesh = meshSketch(compactSketch(sketch), reportProgress)
  return finishWriting(writerIn(meshWriters).write(mesh))
}

export const fileService = {
  readableKinds: (): { name: string; extensions: string[] }[] =>
    sketchReaders.map(({ name, extensions }) => ({ name, extensions })),

  checkSize: (name: string, size: number): Result<void> => attempt(() => checkLimit('bytes', size, name)),

  read(file: FileInHand, options: ReadOptions): ReadReply {
    const wanted: string[] = []
    const result = attempt(() => {
      const reading = readSketch(sourceOf(file, wanted), options)
      return { ...reading, sketch: packSketch(reading.sketch) }
    })
    return handOver({ result, wanted, bytes: file.bytes })
  },

  isTable,

  previewTable,

  thumbnail: (project: Uint8Array): Thumbnail => thumbnailOf(meshSketch(parseProject(project))),

  exportFormats: (dimension: Dimension): ExportFormat[] => [
    ...formatsOf(meshWriters, 'mesh', dimension),
    ...formatsOf(sketchWriters, 'sketch', dimension),
  ],

  write: (sketch: Sketch, format: Pick<ExportFormat, 'id' | 'of'>): Result<Written> =>
    handOver(attempt(() => write(sketch, format))),
}
