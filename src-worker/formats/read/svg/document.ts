// An SVG file as a tree of elements. Entities from outside the file are never fetched.
import type { XmlElement } from '@rgrove/parse-xml'
import { lineAt } from '../../../bytes/jsonWalk'
import type { MeshError } from '../../../geometry/problem'
import type { SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { faultAtLine, quoted } from '../../refusals'
import { decodeText, narrowText } from '../../text/decode'
import { childrenOf, rootOf, withoutDeclaration } from '../../text/xml'

export class SvgDocument {
  readonly file: string
  readonly root: XmlElement
  readonly styleSheets: string[] = []
  private readonly text: string
  private readonly byId = new Map<string, XmlElement>()
  private readonly prefix: string

  constructor({ name, bytes }: Pick<SourceFile, 'name' | 'bytes'>) {
    this.file = name
    const narrow = narrowText(bytes)
    const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(decodeText(narrow.subarray(0, 200)))?.[1]
    this.text = withoutDeclaration(decodeText(narrow, declared))
    this.root = rootOf(name, this.text, this.entityResolver())
    this.prefix = this.root.name.slice(0, this.root.name.indexOf(':') + 1)
    if (this.tagOf(this.root) !== 'svg')
      throw this.fault(this.root, `expected <svg> but found ${quoted(this.root.name)}`)
    this.index(this.root, 1)
  }

  tagOf({ name }: XmlElement): string {
    if (name.startsWith('svg:')) return name.slice(4)
    return name.startsWith(this.prefix) ? name.slice(this.prefix.length) : name
  }

  /** The element of this file that a `use` refers to. */
  targetOf({ attributes }: XmlElement): XmlElement | undefined {
    const link = attributes.href ?? Object.entries(attributes).find(([name]) => name.endsWith(':href'))?.[1]
    return this.linkedBy(link)
  }

  linkedBy(link: string | undefined): XmlElement | undefined {
    return link?.trim().startsWith('#') ? this.byId.get(link.trim().slice(1)) : undefined
  }

  fault(element: XmlElement, cause: string): MeshError {
    return faultAtLine(this.file, lineAt(this.text, element.start), cause)
  }

  /** Illustrator keeps namespaces and styles in entities. They expand one level deep, so they cannot multiply. */
  private entityResolver(): (reference: string) => string | undefined {
    const declarations = this.text.matchAll(/<!ENTITY\s+([\w.:-]+)\s+(?:"([^"<]*)"|'([^'<]*)')/g)
    const entities = new Map([...declarations].map(([, name, double, single]) => [`&${name};`, double ?? single]))
    let size = this.text.length
    return (reference) => {
      const value = entities.get(reference) ?? (reference === '&nbsp;' ? ' ' : undefined)
      checkLimit('entities', (size += value?.length ?? 0) - this.text.length, this.file)
      return value
    }
  }

  private index(element: XmlElement, depth: number): void {
    checkLimit('nesting', depth, this.file)
    const { id } = element.attributes
    if (id && !this.byId.has(id)) this.byId.set(id, element)
    if (this.tagOf(element) === 'style') this.styleSheets.push(element.text)
    for (const child of childrenOf(element)) this.index(child, depth + 1)
  }
}
