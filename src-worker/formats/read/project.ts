import { attempt, MeshError } from '../../geometry/problem'
import { parseProject } from '../../project/projectFile'
import type { Reading, SourceFile } from '../format'
import { narrowText } from '../text/decode'

export function readProject({ name, bytes }: SourceFile): Reading {
  const parsed = attempt(() => parseProject(narrowText(bytes)))
  if (parsed.ok) return { sketch: parsed.value, warnings: [] }
  const { code, message, ...place } = parsed.problem
  throw new MeshError(code, `${name}: ${message}`, { ...place, file: name })
}
