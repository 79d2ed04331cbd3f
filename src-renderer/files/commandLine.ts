// The words of the `meshwright mesh` call that does what the editor's export does.
import type { ReadOptions } from '../../src-worker/formats/format'
import type { MeshOptions } from '../../src-worker/project/sketch/settings'
import type { ExportFormat } from '../../src-worker/service/fileService'
import { hasExtension, stemOf } from './names'

/** A file that gives the sketch, but perhaps for its settings. */
export interface CommandInput {
  name: string
  options: ReadOptions
  /** The settings that come with it. */
  settings: MeshOptions
}

export const SHELLS = [
  ['posix', 'bash, zsh or sh'],
  ['powershell', 'PowerShell'],
] as const

export type Shell = (typeof SHELLS)[number][0]

export function commandWords(input: CommandInput, settings: MeshOptions, format: ExportFormat): string[] {
  const { skipLayers = [], ...reading } = input.options
  const isDropped = (name: string): boolean => !flagsOf({ [name]: settings[name as keyof MeshOptions] }).length
  return [
    'meshwright',
    'mesh',
    asPath(input.name),
    ...flagsOf(reading),
    ...skipLayers.flatMap((name) => flagsOf({ skipLayer: name })),
    ...(Object.keys(input.settings).some(isDropped) ? ['--ignore-settings'] : []),
    ...flagsOf(settings),
    ...(format.id === 'msh2' ? flagsOf({ mshVersion: '2.2' }) : []),
    '-o',
    asPath(outputName(input.name, format.extensions[0])),
  ]
}

function flagsOf(options: object): string[] {
  return Object.entries(options).flatMap(([name, value]) => {
    const flag = `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`
    if (value === undefined || typeof value === 'boolean') return value ? [flag] : []
    return String(value).startsWith('-') ? [`${flag}=${value}`] : [flag, String(value)]
  })
}

/** Never the input or a companion of it, and with no braces, which would make it a pattern. */
function outputName(input: string, extension: string): string {
  const mayClash = hasExtension(input, extension) || ['ele', 'poly'].includes(extension)
  return `${stemOf(input).replace(/[{}]/g, '_')}${mayClash ? '-mesh' : ''}.${extension}`
}

const asPath = (name: string): string => (name.startsWith('-') ? `./${name}` : name)

/** PowerShell takes typographic quotes for quotes, and splits a bare word that starts with a dash at its dot. */
const QUOTING: Record<Shell, { plain: RegExp; escape(word: string): string }> = {
  posix: { plain: /^[\w./-][\w./,=+-]*$/, escape: (word) => word.replaceAll("'", `'\\''`) },
  powershell: {
    plain: /^(-[a-z-]+|\d+(\.\d+)?|[a-z][\w.-]*)$/i,
    escape: (word) => word.replace(/['‘’‚‛]/g, '$&$&'),
  },
}

export function commandText(words: string[], shell: Shell): string {
  const { plain, escape } = QUOTING[shell]
  return words.map((word) => (plain.test(word) ? word : `'${escape(word)}'`)).join(' ')
}
