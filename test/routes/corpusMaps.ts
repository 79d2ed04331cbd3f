import { readFileSync } from 'node:fs'
import { openInput } from '../../src-main/cli/input'
import { readSketch } from '../../src-worker/formats/reading'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { corpusPath } from '../support/corpus'

export const corpusMesh = (file) => meshSketch(readSketch(openInput(corpusPath(file))).sketch)

export function corpusQueries(file) {
  const [, ...rows] = readFileSync(corpusPath(file), 'utf8').trim().split('\n')
  return rows.map((row) => {
    const [x1, y1, x2, y2, length] = row.split(',').map(Number)
    return { from: [x1, y1], to: [x2, y2], length }
  })
}
