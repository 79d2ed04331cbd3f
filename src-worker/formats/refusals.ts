import { MeshError, type Problem } from '../geometry/problem'

/** A refusal that names the line. `cause` is a clause with no capital and no full stop. */
export const faultAtLine = (file: string, line: number, cause: string, code = 'malformedFile'): MeshError =>
  new MeshError(code, `${file}, line ${line}: ${cause}.`, { file, line })

/** The same for a binary file, whose bytes count from 0. */
export const faultAtByte = (file: string, byte: number, cause: string, code = 'malformedFile'): MeshError =>
  new MeshError(code, `${file}, byte ${byte}: ${cause}.`, { file })

/** The same for what is true of the file as a whole. */
export const faultInFile = (file: string, cause: string, code: string): MeshError =>
  new MeshError(code, `${file}: ${cause}.`, { file })

/** A last line with no line end that lacks what the others have. The advice is for a file that only looks cut. */
export function cutShort(file: string, line: number, within: string): MeshError {
  const cause = `the file ends in the middle of ${within}; if it is whole, end this line with a line break`
  return faultAtLine(file, line, cause, 'truncatedFile')
}

export const warningAtLine = (file: string, line: number, cause: string, code: string): Problem =>
  faultAtLine(file, line, cause, code).toJSON()

export const warningInFile = (file: string, cause: string, code: string): Problem =>
  faultInFile(file, cause, code).toJSON()

/** A file's own text made fit for a message: short, and with nothing that a terminal would act on. */
export function quoted(text: string): string {
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text
  return `"${shown.replace(/\p{Cc}/gu, '\ufffd')}"`
}
