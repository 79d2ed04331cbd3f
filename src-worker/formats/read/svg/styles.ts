// The cascade, for the few properties that decide what is drawn and where.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="./cssParser.d.ts" />
import type { XmlElement } from '@rgrove/parse-xml'
import type { CssNode, List } from 'css-tree'
import parse from 'css-tree/parser'
import { parentOf } from '../../text/xml'
import type { SvgDocument } from './document'

const INHERITED = ['fill', 'fill-rule', 'fill-opacity', 'clip-rule', 'stroke', 'visibility'] as const
const OWN = ['display', 'opacity', 'transform', 'transform-origin', 'clip-path', 'mask'] as const
const PROPERTIES = [...INHERITED, ...OWN]

type Property = (typeof PROPERTIES)[number]
export type Style = Partial<Record<Property, string>>

interface Declaration {
  property: Property
  value: string
  important: boolean
}

type Test = (element: XmlElement) => boolean

interface Rule {
  matches: Test
  specificity: number
  order: number
  declarations: Declaration[]
}

/** In parts. Matching recurses once for each. */
const LONGEST_SELECTOR = 32

const classesOf = ({ attributes }: XmlElement): string[] => attributes.class?.split(/\s+/) ?? []

function declarationsIn(nodes: List<CssNode>): Declaration[] {
  return nodes.toArray().flatMap((node) => {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') return []
    const property = PROPERTIES.find((name) => name === node.property.toLowerCase())
    const value = node.value.value.replace(/\/\*.*?\*\//g, '')
    return property ? [{ property, value, important: Boolean(node.important) }] : []
  })
}

export class Styles {
  /** By the id, class or tag that a selector ends with, so that an element meets few rules. */
  private readonly rules = new Map<string, Rule[]>()
  private readonly declared = new Map<XmlElement, Style>()
  private ruleCount = 0

  constructor(private readonly document: SvgDocument) {
    for (const text of document.styleSheets) {
      const sheet = parse(text, { parseValue: false, parseAtrulePrelude: false })
      if (sheet.type === 'StyleSheet') sheet.children.forEach((node) => this.addRules(node))
    }
  }

  /** An element's style, given that of the element it is drawn in. Values are in lower case, but for links. */
  of(element: XmlElement, outer: Style): Style {
    const own = this.declared.get(element) ?? this.cascade(element)
    this.declared.set(element, own)
    const style = { ...own }
    for (const property of INHERITED) style[property] ??= outer[property]
    return style
  }

  /** What an element inherits where it stands in the file. */
  around(element: XmlElement): Style {
    const parent = parentOf(element)
    return parent ? this.of(parent, this.around(parent)) : {}
  }

  private cascade(element: XmlElement): Style {
    const { attributes } = element
    const keys = [
      '*',
      this.document.tagOf(element),
      `#${attributes.id}`,
      ...classesOf(element).map((name) => `.${name}`),
    ]
    const rules = keys.flatMap((key) => this.rules.get(key) ?? []).filter((rule) => rule.matches(element))
    rules.sort((a, b) => a.specificity - b.specificity || a.order - b.order)
    const inline = attributes.style
      ? parse(attributes.style, { context: 'declarationList', parseValue: false })
      : undefined
    const declarations = [
      ...PROPERTIES.map((property) => ({ property, value: attributes[property] ?? '', important: false })),
      ...rules.flatMap((rule) => rule.declarations),
      ...(inline?.type === 'DeclarationList' ? declarationsIn(inline.children) : []),
    ]
    const style: Style = {}
    for (const { property, value } of declarations.sort((a, b) => Number(a.important) - Number(b.important))) {
      const plain = /^\s*url\(/i.test(value) ? value.trim() : value.trim().toLowerCase()
      if (plain) style[property] = plain === 'inherit' || plain === 'unset' ? undefined : plain
    }
    return style
  }

  private addRules(node: CssNode): void {
    if (node.type !== 'Rule' || node.prelude.type !== 'SelectorList') return
    const declarations = declarationsIn(node.block.children)
    if (declarations.length === 0) return
    for (const selector of node.prelude.children) {
      const parts = selector.type === 'Selector' ? selector.children.toArray() : []
      const ending = parts.slice(parts.findLastIndex((part) => part.type === 'Combinator') + 1)
      const key = ending.map(keyOf).findLast(Boolean) ?? '*'
      const specificity = parts.reduce((sum, part) => sum + weightOf(part), 0)
      const rules = this.rules.get(key) ?? []
      rules.push({ matches: this.compile(parts), specificity, order: this.ruleCount++, declarations })
      this.rules.set(key, rules)
    }
  }

  private compile(parts: CssNode[]): Test {
    if (parts.length === 0 || parts.length > LONGEST_SELECTOR) return () => false
    const split = parts.findLastIndex((part) => part.type === 'Combinator')
    const isOwn: Test = (element) => parts.slice(split + 1).every((part) => this.passes(element, part))
    const combinator = parts[split]
    if (combinator?.type !== 'Combinator') return isOwn
    if (combinator.name !== ' ' && combinator.name !== '>') return () => false
    const isOuter = this.compile(parts.slice(0, split))
    // Remembered, or a long selector would try every way to pair its parts with an element's ancestors.
    const known = new Map<XmlElement, boolean>()
    const isInside: Test = (element) => {
      const parent = parentOf(element)
      if (!parent) return false
      if (!known.has(parent)) known.set(parent, isOuter(parent) || (combinator.name === ' ' && isInside(parent)))
      return known.get(parent) === true
    }
    return (element) => isOwn(element) && isInside(element)
  }

  private passes(element: XmlElement, part: CssNode): boolean {
    switch (part.type) {
      case 'TypeSelector':
        return part.name === '*' || part.name === this.document.tagOf(element)
      case 'ClassSelector':
        return classesOf(element).includes(part.name)
      case 'IdSelector':
        return element.attributes.id === part.name
      case 'AttributeSelector': {
        const value = element.attributes[part.name.name]
        const wanted = part.value?.type === 'String' ? part.value.value : part.value?.name
        return part.matcher === null ? value !== undefined : part.matcher === '=' && value === wanted
      }
      default:
        return part.type === 'PseudoClassSelector' && part.name === 'root' && !parentOf(element)
    }
  }
}

function keyOf(part: CssNode): string | undefined {
  if (part.type === 'IdSelector') return `#${part.name}`
  if (part.type === 'ClassSelector') return `.${part.name}`
  return part.type === 'TypeSelector' ? part.name : undefined
}

function weightOf(part: CssNode): number {
  if (part.type === 'Combinator') return 0
  if (part.type === 'TypeSelector') return part.name === '*' ? 0 : 1
  return part.type === 'IdSelector' ? 1e4 : 100
}

const isZero = (opacity?: string): boolean => opacity !== undefined && parseFloat(opacity) <= 0
const isClear = (paint: string): boolean =>
  /^(none|transparent|#[\da-f]{3}0|#[\da-f]{6}00|(rgb|hsl)a?\((([^,]*,){3}|.*\/)\s*[0.]+%?\s*\))$/.test(paint)

export const isLeftOut = (style: Style): boolean => style.display === 'none' || isZero(style.opacity)
export const isInvisible = ({ visibility }: Style): boolean => visibility === 'hidden' || visibility === 'collapse'
export const isFilled = (style: Style): boolean => !isClear(style.fill ?? 'black') && !isZero(style['fill-opacity'])
export const isStroked = (style: Style): boolean => !isClear(style.stroke ?? 'none')
