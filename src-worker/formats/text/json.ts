// `JSON.parse` is fast but does not say where a fault is. A second, slower walk finds the line when one is needed.
import type { MeshError } from '../../geometry/problem'
import { checkLimit } from '../limits'
import { faultAtLine, lineAt, quoted } from './refusals'

export type JsonPath = (string | number)[]

export function parseJson(file: string, text: string): unknown {
  checkDepth(file, text)
  try {
    return JSON.parse(text)
  } catch {
    throw syntaxFault(file, text)
  }
}

/** The line on which the value at `path` starts, in valid JSON. */
export function lineOfJsonValue(text: string, path: JsonPath): number {
  const isThere = (here: JsonPath): boolean => here.length === path.length && here.every((key, i) => key === path[i])
  return lineAt(text, walk(text, isThere))
}

function checkDepth(file: string, text: string): void {
  let depth = 0
  for (let at = 0; at < text.length; at++) {
    const folded = text.charCodeAt(at) | 0x20
    if (folded === 0x7b) checkLimit('nesting', ++depth, file)
    else if (folded === 0x7d) depth--
    else if (text[at] === '"') at = stringEnd(text, at) - 1
  }
}

function stringEnd(text: string, start: number): number {
  let at = start + 1
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1
  return at + 1
}

function syntaxFault(file: string, text: string): MeshError {
  const at = walk(text, () => false)
  const rest = text.slice(at, at + 200)
  if (/^("[^"]*|[\w.+-]*)\s*$/.test(rest) && at + rest.length === text.length) {
    return faultAtLine(file, lineAt(text, text.trimEnd().length), 'the file ends before its JSON does', 'truncatedFile')
  }
  return faultAtLine(file, lineAt(text, at), `this is not valid JSON from ${quoted(rest.split(/[\r\n]/)[0])} on`)
}

function parsedString(token: string): string | undefined {
  try {
    return token.startsWith('"') ? (JSON.parse(token) as string) : undefined
  } catch {
    return undefined
  }
}

/** The offset of the first value that `stopsAt` picks, or else of the first token that breaks the grammar. */
function walk(text: string, stopsAt: (path: JsonPath) => boolean): number {
  const tokens = /[ \t\r\n]*([[\]{}:,"]|true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|)/y
  const path: JsonPath = []
  let expected: 'value' | 'key' | 'colon' | 'comma' = 'value'
  for (let previous = ''; ;) {
    let token = tokens.exec(text)?.[1] ?? ''
    const at = tokens.lastIndex - token.length
    if (token === '"') token = text.slice(at, (tokens.lastIndex = Math.min(stringEnd(text, at), text.length)))
    const last = path.length - 1
    const key = path[last]
    const [opening, closing] = typeof key === 'number' ? '[]' : '{}'
    if (last >= 0 && token === closing && (expected === 'comma' || previous === opening)) {
      path.pop()
      expected = 'comma'
    } else if (expected === 'comma') {
      if (token !== ',' || last < 0) return at
      if (typeof key === 'number') path[last] = key + 1
      expected = typeof key === 'number' ? 'value' : 'key'
    } else if (expected === 'colon') {
      if (token !== ':') return at
      expected = 'value'
    } else if (expected === 'key') {
      const name = parsedString(token)
      if (name === undefined) return at
      path[last] = name
      expected = 'colon'
    } else {
      if (stopsAt(path) || !(/^[[{tfn\d-]/.test(token) || parsedString(token) !== undefined)) return at
      if (token === '[' || token === '{') path.push(token === '[' ? 0 : '')
      expected = token === '[' ? 'value' : token === '{' ? 'key' : 'comma'
    }
    previous = token
  }
}
