import type { Sketch } from '../../project/sketch/sketch'
import type { ReadOptions } from '../format'
import { faultInFile, quoted } from '../refusals'

const MOST_NAMES_LISTED = 50

/** Switches off the layers that the options name, in any letter case. A layer is the labels that share a name. */
export function skipLayers(file: string, { labels }: Sketch, options: ReadOptions): void {
  const switchable = labels.filter(({ of }) => of !== 'cell')
  for (const name of options.skipLayers ?? []) {
    const named = switchable.filter((label) => label.name.toLowerCase() === name.toLowerCase())
    for (const label of named) label.off = true
    if (named.length > 0) continue
    const known = [...new Set(switchable.map((label) => label.name))].slice(0, MOST_NAMES_LISTED).map(quoted)
    const cause = `nothing is drawn on a layer ${quoted(name)}; the layers are: ${known.join(', ') || 'none'}`
    throw faultInFile(file, cause, 'badOption')
  }
}
