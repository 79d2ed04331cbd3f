// `JSON.parse` is fast but does not say where a fault is. A second, slower walk finds the line when one is needed.

export type JsonPath = (string | number)[]

/** The line on which the value at `path` starts, in valid JSON. */
export function lineOfJsonValue(text: string, path: JsonPath): number {
  const isThere = (here: JsonPath): boolean => here.length === path.length && here.every((key, i) => key === path[i])
  return lineAt(text, walk(text, isThere))
}

/** Where text that is not JSON first goes wrong. `rest` is the line from there on. */
export function findJsonFault(text: string): { line: number; cutShort: boolean; rest: string } {
  const at = walk(text, () => false)
  const rest = text.slice(at, at + 200)
  const cutShort = /^("(?:[^"\\]|\\.)*\\?|[\w.+-]*)\s*$/.test(rest) && at + rest.length === text.length
  return { line: lineAt(text, cutShort ? text.trimEnd().length : at), cutShort, rest: rest.split(/[\r\n]/)[0] }
}

/** The line, counted from 1, that holds a place in a text. */
export function lineAt(text: string, offset: number): number {
  let line = 1
  for (let i = 0; i < offset; i++) if (text[i] === '\n' || (text[i] === '\r' && text[i + 1] !== '\n')) line++
  return line
}

export function stringEnd(text: string, start: number): number {
  let at = start + 1
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1
  return at + 1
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
