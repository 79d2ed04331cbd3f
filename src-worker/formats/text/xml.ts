import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml'
import { checkLimit } from '../limits'
import { faultAtLine } from '../refusals'
import { withLineFeeds } from './decode'

export const childrenOf = (element: XmlElement): XmlElement[] =>
  element.children.filter((child) => child instanceof XmlElement)

export const parentOf = ({ parent }: XmlElement): XmlElement | undefined =>
  parent instanceof XmlElement ? parent : undefined

/** Blank lines before the declaration are not allowed, and common. Spaces in its place keep the line numbers. */
export const withoutDeclaration = (text: string): string =>
  withLineFeeds(text).replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, ' '))

/** Nothing outside the text is fetched. Each element knows its offset, for refusals. */
export function rootOf(file: string, text: string, resolveEntity?: (name: string) => string | undefined): XmlElement {
  try {
    // The parser refuses a text with no element.
    return parseXml(text, { includeOffsets: true, resolveUndefinedEntity: resolveEntity }).root as XmlElement
  } catch (error) {
    // The parser recurses, and runs out of stack far beyond the limit.
    if (error instanceof RangeError) checkLimit('nesting', Infinity, file)
    if (!(error instanceof XmlError)) throw error
    const cause = error.message.split(' (line ')[0].slice(0, 100)
    const isOpenAtEnd = !text.slice(-200).trimEnd().endsWith('>') || !/\S/.test(text.slice(error.pos))
    if (!isOpenAtEnd) throw faultAtLine(file, error.line, `this is not well-formed XML (${cause})`)
    throw faultAtLine(file, error.line, `the file is cut short or is not XML (${cause})`, 'truncatedFile')
  }
}
