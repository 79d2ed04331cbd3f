// Walks an SVG document as a renderer would, and lists the shapes that it would paint.
import type { XmlElement } from '@rgrove/parse-xml'
import type { Vec2 } from '../../../geometry/vector'
import type { Fill } from '../../../project/sketch/sketch'
import { checkLimit } from '../../limits'
import { composed, movedPiece, type Matrix } from '../drawing/pieces'
import { Tally } from '../tally'
import { contentOf, Extents } from './content'
import type { SvgDocument } from './document'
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
  /** It shows only where one of these does. All that a clip path applies to share the one list. */
  clip?: PaintedShape[]
}

interface Context extends Pick<PaintedShape, 'layer' | 'clip'> {
  matrix: Matrix
  /** The size that percentages refer to. */
  viewport: Vec2
  style: Style
  depth: number
  /** Collects the shapes of a clip path, which are not painted. */
  window?: PaintedShape[]
}

const NOT_GEOMETRY = new Set(['text', 'flowRoot', 'image', 'foreignObject'])
/** What a browser gives a picture that has no size of its own. */
const DEFAULT_VIEWPORT: Vec2 = [300, 150]

export class Painter {
  readonly shapes: PaintedShape[] = []
  readonly skipped = new Tally()
  readonly unapplied = new Tally()
  private readonly styles: Styles
  private readonly extents: Extents
  private copied = 0

  constructor(private readonly document: SvgDocument) {
    this.styles = new Styles(document)
    this.extents = new Extents(document)
    const { root } = document
    this.countCopies(this.extents.of(root).copied)
    const context = this.at(root, () => rootContext(root))
    this.paint(root, context)
  }

  private countCopies(pieces: number): void {
    checkLimit('expansion', (this.copied += pieces), this.document.file)
  }

  /** Runs `work`, and refuses a bad value in it with the element's line. */
  private at<Value>(element: XmlElement, work: () => Value): Value {
    try {
      return work()
    } catch (error) {
      throw error instanceof BadValue ? this.document.fault(element, `in <${element.name}>, ${error.message}`) : error
    }
  }

  /** `user` is the `use` element that draws this one, if any does. */
  private paint(element: XmlElement, outer: Context, user?: XmlElement): void {
    const tag = this.document.tagOf(element)
    const style = this.styles.of(element, outer.style)
    if (isLeftOut(style)) return
    const content = contentOf(this.document, element)
    if (NOT_GEOMETRY.has(tag)) return this.skipped.add(`<${tag}>`)
    if (tag === 'use' && content.length === 0) return this.skipped.add('<use> of what is not in the file')
    const outline = this.at(element, () => outlineOf(tag, element.attributes, outer.viewport))
    if (!outline && content.length === 0) return
    if ((style.mask ?? 'none') !== 'none') this.unapplied.add('mask')
    const context = this.at(element, () => this.contextIn(element, { ...outer, style }, user))
    context.clip = this.clipIn(context)
    const isFlattened = context.matrix[0] * context.matrix[3] === context.matrix[1] * context.matrix[2]
    if (isFlattened || context.clip?.length === 0) return
    for (const child of content) this.paint(child, context, tag === 'use' ? element : undefined)
    if (outline?.length && !isInvisible(style)) this.addShape(outline, context)
  }

  /** The shapes of an element's clip path are themselves clipped by the one outside it, and so the two intersect. */
  private clipIn(context: Context): PaintedShape[] | undefined {
    const value = context.style['clip-path'] ?? 'none'
    const link = /^url\(\s*["']?([^"')]*)/i.exec(value)?.[1]
    const path = this.document.linkedBy(link)
    const isClipPath = path !== undefined && this.document.tagOf(path) === 'clipPath'
    if (value === 'none' || (link && !isClipPath)) return context.clip
    if (!path || path.attributes.clipPathUnits === 'objectBoundingBox') {
      this.unapplied.add('clip-path')
      return context.clip
    }
    this.countCopies(this.extents.of(path).pieces)
    const window: PaintedShape[] = []
    this.paint(path, { ...context, style: this.styles.around(path), window })
    return window
  }

  private contextIn(element: XmlElement, outer: Context, user?: XmlElement): Context {
    const { attributes } = element
    const { style, viewport } = outer
    const tag = this.document.tagOf(element)
    const context = { ...outer, depth: outer.depth + 1, layer: this.layerNamedBy(element) ?? outer.layer }
    checkLimit('nesting', context.depth, this.document.file)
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

  private addShape(outline: Subpath[], { matrix, style, layer, clip, window }: Context): void {
    const subpaths = outline.map(({ pieces, closed }) => ({
      pieces: pieces.map((piece) => movedPiece(matrix, piece)),
      closed,
    }))
    const rule = style[window ? 'clip-rule' : 'fill-rule'] === 'evenodd' ? 'evenodd' : 'nonzero'
    if (window) window.push({ subpaths, rule, stroked: false, clip })
    else
      this.shapes.push({ subpaths, rule: isFilled(style) ? rule : undefined, stroked: isStroked(style), layer, clip })
  }
}

/** Turns the picture over within its view box, so that y points up and the box stays where it was. */
function rootContext({ attributes }: XmlElement): Context {
  const length = lengthsOf(attributes, DEFAULT_VIEWPORT)
  const box = viewBoxOf(attributes.viewBox)
  if (box) return { matrix: [1, 0, 0, -1, 0, 2 * box[1] + box[3]], viewport: [box[2], box[3]], style: {}, depth: 0 }
  const viewport: Vec2 = [length('width') ?? DEFAULT_VIEWPORT[0], length('height') ?? DEFAULT_VIEWPORT[1]]
  return { matrix: [1, 0, 0, -1, 0, length('height') ?? 0], viewport, style: {}, depth: 0 }
}
