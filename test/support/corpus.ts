import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'

export const corpusPath = (file) => resolve(process.env.MESHWRIGHT_CORPUS ?? '../shared/corpus', file)

/** The files of one corpus folder, as [name, expected facts]. */
export function corpusEntries(folder) {
  const expected = JSON.parse(readFileSync(corpusPath('expected.json'), 'utf8'))
  return Object.entries(expected).filter(([file]) => file.startsWith(`${folder}/`))
}
