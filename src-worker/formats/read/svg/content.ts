// Which elements an element draws in turn, and how much that comes to.
import type { XmlElement } from '@rgrove/parse-xml'
import { checkLimit } from '../../limits'
import { childrenOf } from '../../text/xml'
import type { SvgDocument } from './document'

const GROUPS = new Set(['svg', 'g', 'a', 'switch', 'symbol', 'clipPath'])
/** These draw only where something refers to them. */
const TEMPLATES = new Set(['symbol', 'clipPath'])
const NEVER_CHOSEN = new Set(['title', 'desc', 'metadata', 'defs', 'style', 'foreignObject'])

const isConditional = ({ attributes }: XmlElement): boolean =>
  attributes.requiredExtensions !== undefined || !/(^|,)\s*en\b/.test(attributes.systemLanguage ?? 'en')

export function contentOf(document: SvgDocument, element: XmlElement): XmlElement[] {
  const tag = document.tagOf(element)
  if (tag === 'use') return [document.targetOf(element) ?? []].flat()
  if (!GROUPS.has(tag)) return []
  const children = childrenOf(element).filter((child) => !TEMPLATES.has(document.tagOf(child)) && !isConditional(child))
  return tag === 'switch' ? children.filter((child) => !NEVER_CHOSEN.has(document.tagOf(child))).slice(0, 1) : children
}

interface Extent {
  /** About how many pieces an element draws. */
  pieces: number
  /** Those of them that come through `use`. */
  copied: number
  /** The levels below it. */
  depth: number
}

/** Path data is measured by its length, which saves parsing it twice. */
const CHARACTERS_A_PIECE = 10

/** Measures elements without drawing them, so that a few `use` elements cannot multiply out of bounds. */
export class Extents {
  private readonly known = new Map<XmlElement, Extent | 'measuring'>()

  constructor(private readonly document: SvgDocument) {}

  of(element: XmlElement, depth = 1): Extent {
    const { document, known } = this
    let extent = known.get(element)
    if (extent === 'measuring') throw document.fault(element, `this <${element.name}> contains a <use> of itself`)
    checkLimit('nesting', depth + (extent?.depth ?? 0), document.file)
    if (extent) return extent
    known.set(element, 'measuring')
    const data = element.attributes.d ?? element.attributes.points ?? ''
    extent = { pieces: 4 + Math.floor(data.length / CHARACTERS_A_PIECE), copied: 0, depth: 0 }
    for (const child of contentOf(document, element)) {
      const inner = this.of(child, depth + 1)
      extent.pieces += inner.pieces
      extent.copied += document.tagOf(element) === 'use' ? inner.pieces : inner.copied
      extent.depth = Math.max(extent.depth, inner.depth + 1)
    }
    known.set(element, extent)
    return extent
  }
}
