import type { SourceFile } from './format'

/** In lower case, with no dot; empty if there is none. */
export const extensionOf = (name: string): string => /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? ''

/** The name with another extension, in capitals if its own is. */
export function withExtension(name: string, extension: string): string {
  const own = name.slice(name.length - extensionOf(name).length)
  const stem = own ? name.slice(0, -own.length) : `${name}.`
  return stem + (own === own.toLowerCase() ? extension : extension.toUpperCase())
}

/** The file beside this one with the same name and another extension, in either letter case. */
export function companionOf(file: SourceFile, extension: string): Pick<SourceFile, 'name' | 'bytes'> | undefined {
  const stem = withExtension(file.name, extension).slice(0, -extension.length)
  for (const name of [stem + extension, stem + extension.toUpperCase()]) {
    const bytes = file.companion(name)
    if (bytes) return { name, bytes }
  }
  return undefined
}
