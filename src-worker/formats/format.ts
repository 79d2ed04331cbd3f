import type { Dimension } from '../geometry/mesh'
import type { Problem } from '../geometry/problem'
import type { Sketch } from '../project/sketch/sketch'

export interface SourceFile {
  /** Without its folder. */
  name: string
  bytes: Uint8Array
  /**
   * A file beside this one, such as the `.node` of a `.poly`. A reader that cannot do without one that is missing
   * refuses with the code `missingCompanion` and its name as `file`; the editor then fetches it and reads again.
   */
  companion(name: string): Uint8Array | undefined
}

/** In the order of trust: a tab is seldom anything but a separator, a comma or a space often is. */
export const SEPARATORS = ['tab', 'semicolon', 'bar', 'comma', 'space'] as const
export const DECIMAL_MARKS = ['point', 'comma'] as const

/** What settles a table that can be read in several ways. The flags have the same names. */
export interface TableOptions {
  separator?: (typeof SEPARATORS)[number]
  decimal?: (typeof DECIMAL_MARKS)[number]
  /** The columns of x, y and perhaps z, each by its name in the header or its number from 1. */
  columns?: string[]
}

export interface ReadOptions extends TableOptions {
  /** 2 takes a third coordinate as the point's value. */
  dimension?: Dimension
  /** How wide a gap between the loose ends of a drawing is closed. */
  snap?: number
  /** Names of layers to switch off. */
  skipLayers?: string[]
}

export interface Reading {
  sketch: Sketch
  warnings: Problem[]
}

/** One of the files that a writer makes. Its chunks are produced as they are asked for. */
export interface OutputFile {
  /** Takes the place of the extension in the name that the user chose. The chosen file itself has none. */
  extension?: string
  chunks: Iterable<Uint8Array>
}

export interface Writing {
  files: OutputFile[]
  /** What the format could not hold as it was, such as a name that had to change. */
  warnings: Problem[]
}

/** Like every reader, it throws a `MeshError` for a file that it refuses. */
export type ReadSketch = (file: SourceFile, options: ReadOptions) => Reading

/** It refuses what its format cannot hold before it returns, but a file that grows too large only as that happens. */
export type Write<Content> = (content: Content) => Writing
