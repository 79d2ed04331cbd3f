import { serializeProject } from '../../project/projectFile'
import type { Sketch } from '../../project/sketch/sketch'
import type { Writing } from '../format'

export const writeProject = (sketch: Sketch): Writing => ({
  files: [{ chunks: serializeProject(sketch) }],
  warnings: [],
})
