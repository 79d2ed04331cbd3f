// Walks an SVG document as a renderer would, and lists the shapes that it would paint.
import type { XmlElement } from '@rgrove/parse-xml'
import type { Vec2 } from '../../../geometry/vector'
import type { Fill } from '../../../project/sketch/sketch'
import { checkLimit } from '../../limits'
import { composed, movedPiece, type Matrix } from '../drawing/pieces'
import { Tally } from '../tally'
import { childrenOf, type SvgDocument } from './document'
import type { Subpath } from './pathData'
import { lengthsOf, outlineOf } from './shapes'
import { isFilled, isInvisible, isLeftOut, isStroked, Styles, type Style } from './styles'
import { about, BadValue, fitted, originOf, transformOf, translation, viewBoxOf } from './values'

export interface PaintedShape {
  /** In the view box's units, with y up. */
  subpaths: Subpath[]
  /** Undefined if it is not filled. */
  rule?: Fill['rule']
  stroked: boolean
  layer?: string
}

interface Context {
  matrix: Matrix
  /** The size that percentages refer to. */
  viewport: Vec2
  style: Style
  layer?: string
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

const GROUPS = new Set(['svg', 'g', 'a', 'switch', 'symbol'])
const NOT_GEOMETRY = new Set(['text', 'flowRoot', 'image', 'foreignObject'])
/** What a browser gives a picture that has no size of its own. */
const DEFAULT_VIEWPORT: Vec2 = [300, 150]

const isConditional = ({ attributes }: XmlElement): boolean =>
  attributes.requiredExtensions !== undefined || !/(^|,)\s*en\b/.test(attributes.systemLanguage ?? 'en')

export class Painter {
  readonly shapes: PaintedShape[] = []
  readonly skipped = new Tally()
  readonly unapplied = new Tally()
  private readonly styles: Styles
  private readonly sizes = new Map<XmlElement, Extent | 'measuring'>()

  constructor(private readonly document: SvgDocument) {
    this.styles = new Styles(document)
    const { root } = document
    checkLimit('expansion', this.extentOf(root, 1).copied, document.file)
    this.paint(
      root,
      this.at(root, () => rootContext(root)),
    )
  }

  /** Runs `work`, and refuses a bad value in it with the element's line. */
  private at<Value>(element: XmlElement, work: () => Value): Value {
    try {
      return work()
    } catch (error) {
      throw error instanceof BadValue ? this.document.fault(element, `in <${element.name}>, ${error.message}`) : error
    }
  }

  /** What an element draws in turn. */
  private contentOf(element: XmlElement): XmlElement[] {
    const { document } = this
    const tag = document.tagOf(element)
    if (tag === 'use') return [document.targetOf(element) ?? []].flat()
    if (!GROUPS.has(tag)) return []
    const children = childrenOf(element).filter((child) => document.tagOf(child) !== 'symbol' && !isConditional(child))
    if (tag !== 'switch') return children
    return children
      .filter((child) => !/^(title|desc|metadata|defs|style|foreignObject)$/.test(document.tagOf(child)))
      .slice(0, 1)
  }

  /** Measures an element without drawing it, so that a few `use` elements cannot multiply out of bounds. */
  private extentOf(element: XmlElement, depth: number): Extent {
    let extent = this.sizes.get(element)
    if (extent === 'measuring') throw this.document.fault(element, `this <${element.name}> contains a <use> of itself`)
    checkLimit('nesting', depth + (extent?.depth ?? 0), this.document.file)
    if (extent) return extent
    this.sizes.set(element, 'measuring')
    const data = element.attributes.d ?? element.attributes.points ?? ''
    extent = { pieces: 4 + Math.floor(data.length / CHARACTERS_A_PIECE), copied: 0, depth: 0 }
    for (const child of this.contentOf(element)) {
      const inner = this.extentOf(child, depth + 1)
      extent.pieces += inner.pieces
      extent.copied += this.document.tagOf(element) === 'use' ? inner.pieces : inner.copied
      extent.depth = Math.max(extent.depth, inner.depth + 1)
    }
    this.sizes.set(element, extent)
    return extent
  }

  private paint(element: XmlElement, outer: Context, user?: XmlElement): void {
    const tag = this.document.tagOf(element)
    const style = this.styles.of(element, outer.style)
    if (isLeftOut(style)) return
    const content = this.contentOf(element)
    if (NOT_GEOMETRY.has(tag)) return this.skipped.add(`<${tag}>`)
    if (tag === 'use' && content.length === 0) return this.skipped.add('<use> of what is not in the file')
    const outline = this.at(element, () => outlineOf(tag, element.attributes, outer.viewport))
    if (!outline && content.length === 0) return
    for (const effect of ['clip-path', 'mask'] as const)
      if ((style[effect] ?? 'none') !== 'none') this.unapplied.add(effect)
    const context = this.at(element, () => this.contextIn(element, { ...outer, style }, user))
    if (context.matrix[0] * context.matrix[3] === context.matrix[1] * context.matrix[2]) return
    for (const child of content) this.paint(child, context, tag === 'use' ? element : undefined)
    if (outline?.length && !isInvisible(style)) this.addShape(outline, context)
  }

  private contextIn(element: XmlElement, outer: Context, user?: XmlElement): Context {
    const { attributes } = element
    const { style, viewport } = outer
    const tag = this.document.tagOf(element)
    const context = { ...outer, layer: this.layerNamedBy(element) ?? outer.layer }
    const apply = (matrix: Matrix): Matrix => (context.matrix = composed(context.matrix, matrix))
    if (style.transform)
      apply(about(originOf(style['transform-origin'] ?? '0 0', viewport), transformOf(style.transform, viewport)))
    if (element === this.document.root || !['use', 'svg', 'symbol'].includes(tag)) return context
    const length = lengthsOf(attributes, viewport)
    apply(translation(length('x') ?? 0, length('y') ?? 0))
    if (tag === 'use') return context
    const given = lengthsOf(user?.attributes ?? {}, viewport)
    const size: Vec2 = [
      given('width') ?? length('width') ?? viewport[0],
      given('height') ?? length('height') ?? viewport[1],
    ]
    const box = viewBoxOf(attributes.viewBox)
    if (box) apply(fitted(box, size, attributes.preserveAspectRatio))
    return { ...context, viewport: box ? [box[2], box[3]] : size }
  }

  /** Inkscape marks its layers; Illustrator's are the named groups at the top. */
  private layerNamedBy(element: XmlElement): string | undefined {
    const { attributes, parent } = element
    if (attributes['inkscape:groupmode'] === 'layer') return attributes['inkscape:label'] ?? attributes.id
    if (parent !== this.document.root || this.document.tagOf(element) !== 'g') return undefined
    return attributes['data-name'] ?? attributes.id
  }

  private addShape(outline: Subpath[], { matrix, style, layer }: Context): void {
    const subpaths = outline.map(({ pieces, closed }) => ({
      pieces: pieces.map((piece) => movedPiece(matrix, piece)),
      closed,
    }))
    const rule = style['fill-rule'] === 'evenodd' ? 'evenodd' : 'nonzero'
    this.shapes.push({ subpaths, rule: isFilled(style) ? rule : undefined, stroked: isStroked(style), layer })
  }
}

/** Turns the picture over within its view box, so that y points up and the box stays where it was. */
function rootContext({ attributes }: XmlElement): Context {
  const length = lengthsOf(attributes, DEFAULT_VIEWPORT)
  const box = viewBoxOf(attributes.viewBox)
  if (box) return { matrix: [1, 0, 0, -1, 0, 2 * box[1] + box[3]], viewport: [box[2], box[3]], style: {} }
  const viewport: Vec2 = [length('width') ?? DEFAULT_VIEWPORT[0], length('height') ?? DEFAULT_VIEWPORT[1]]
  return { matrix: [1, 0, 0, -1, 0, length('height') ?? 0], viewport, style: {} }
}
