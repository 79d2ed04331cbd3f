// What happens to files between their writer and our readers.

const utf16 = (text) => Buffer.from(text, 'utf16le')

export const WAYS_TO_SAVE = {
  'CR LF': (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'CR CR LF': (text) => text.replaceAll('\n', '\r\r\n'),
  'no last line end': (text) => text.trimEnd(),
  'blanks at line ends, and empty lines around': (text) => `\n${text.replaceAll('\n', ' \n')}\n\n`,
  'UTF-8 with a mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'UTF-16, big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
}

const AWKWARD = [
  '0',
  '-1',
  '1e308',
  '1e-320',
  '99999999999',
  'NaN',
  '',
  '"',
  '(',
  '[',
  '<',
  '\n',
  '\0',
  ',',
  '2.5',
  'constructor',
]

export function mutated(bytes, random) {
  let text = Buffer.from(bytes).toString('latin1')
  for (let count = 1 + random.below(3); count > 0; count--) {
    const words = [...text.matchAll(/[\w.-]+|$/g)]
    const word = words[random.below(words.length)]
    const at = random.below(text.length)
    const [start, end, replacement] = [
      [at, at + 1, String.fromCharCode(random.below(256))],
      [at, at + random.below(20), ''],
      [at, at, text.slice(random.below(text.length)).slice(0, 30)],
      [word.index, word.index + word[0].length, AWKWARD[random.below(AWKWARD.length)]],
      [word.index, word.index + word[0].length, words[random.below(words.length)][0]],
    ][random.below(5)]
    text = text.slice(0, start) + replacement + text.slice(end)
  }
  return Buffer.from(text, 'latin1')
}
