import { findJsonFault, stringEnd } from '../../bytes/jsonWalk'
import { checkLimit } from '../limits'
import { faultAtLine, quoted } from '../refusals'

/** `advice` is asked for the end of the sentence that refuses a fault. */
export function parseJson(file: string, text: string, advice: () => string): unknown {
  checkDepth(file, text)
  try {
    return JSON.parse(text)
  } catch {
    const { line, cutShort, rest } = findJsonFault(text)
    if (cutShort) throw faultAtLine(file, line, 'the file ends before its JSON does', 'truncatedFile')
    throw faultAtLine(file, line, `this is not valid JSON from ${quoted(rest)} on${advice()}`)
  }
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
