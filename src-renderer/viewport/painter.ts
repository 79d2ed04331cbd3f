import type { Vec2 } from '../../src-worker/geometry/vector'
import type { Palette } from '../colours'
import { Pen } from './pen'
import { toPixels, type View } from './view'

/** Widths, dashes and the sizes of marks are in pixels. */
export interface Style {
  stroke?: string
  fill?: string
  width?: number
  dash?: number[]
  opacity?: number
}

const LARGEST_TRUE_CIRCLE_PX = 50_000
/** A canvas draws hairlines fifty times as fast as wide ones, and so many wide ones would be a blur anyway. */
const MOST_WIDE_LINES = 8000

/** Draws on a canvas in the sketch's coordinates. They are taken from the view's centre in double precision. */
export class Painter {
  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly view: View,
    readonly palette: Palette,
  ) {}

  /** Separate lines, as x1, y1, x2, y2 each. */
  lines(coordinates: ArrayLike<number>, style: Style): void {
    this.#trace(coordinates, 4, style)
  }

  /** One line through flat x, y pairs. */
  polyline(coordinates: ArrayLike<number>, style: Style): void {
    this.#trace(coordinates, 2, style)
  }

  /** Lines between points of a flat array, given as pairs of indices. */
  edges(points: ArrayLike<number>, pairs: ArrayLike<number>, style: Style): void {
    const pen = new Pen(this.view)
    for (let i = 0; i < pairs.length; i += 2) {
      const from = 2 * pairs[i]
      const to = 2 * pairs[i + 1]
      pen.push(points[from], points[from + 1], points[to], points[to + 1])
    }
    this.stroke(pen, style)
  }

  /** Draws what a pen has gathered. */
  stroke({ path, count }: Pen, { fill, ...style }: Style): void {
    const width = count > MOST_WIDE_LINES ? 1 / this.context.getTransform().a : style.width
    if (count > 0) this.#draw(path, { ...style, width })
  }

  polygon(corners: readonly Vec2[], { fill, ...outline }: Style): void {
    if (fill) {
      const path = new Path2D()
      for (const corner of corners) path.lineTo(...toPixels(this.view, corner))
      this.#draw(path, { fill, opacity: outline.opacity })
    }
    if (outline.stroke) this.polyline([...corners, corners[0]].flat(), outline)
  }

  /** With a radius in the sketch's units. */
  circle(centre: Vec2, radius: number, style: Style): void {
    const { view } = this
    if (radius * view.scale < LARGEST_TRUE_CIRCLE_PX) return this.dot(centre, radius * view.scale, style)
    const facing = Math.atan2(view.centre[1] - centre[1], view.centre[0] - centre[0])
    const reach = (view.width + view.height) / (radius * view.scale)
    const angles = Array.from({ length: 33 }, (_, i) => facing + reach * (i / 16 - 1))
    this.polyline(
      angles.flatMap((angle) => [centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)]),
      style,
    )
  }

  dot(at: Vec2, radiusPx: number, style: Style): void {
    const path = new Path2D()
    path.arc(...toPixels(this.view, at), radiusPx, 0, 2 * Math.PI)
    this.#draw(path, style)
  }

  /** A square at each of many flat x, y pairs. */
  squares(coordinates: ArrayLike<number>, sidePx: number, colour: string): void {
    const { context, view } = this
    context.fillStyle = colour
    for (let i = 0; i < coordinates.length; i += 2) {
      const [x, y] = toPixels(view, [coordinates[i], coordinates[i + 1]])
      context.fillRect(x - sidePx / 2, y - sidePx / 2, sidePx, sidePx)
    }
  }

  cross(at: Vec2, armPx: number, style: Style): void {
    const [x, y] = at
    const arm = armPx / this.view.scale
    this.lines([x - arm, y - arm, x + arm, y + arm, x - arm, y + arm, x + arm, y - arm], style)
  }

  /** Starts a little up and to the right of `at`, with a rim that keeps it legible on any mesh. */
  text(at: Vec2, text: string, colour = this.palette.text, offsetPx: Vec2 = [7, -7]): void {
    const { context } = this
    const [x, y] = toPixels(this.view, at)
    context.font = '500 11px "Inter Variable", sans-serif'
    context.lineWidth = 3
    context.lineJoin = 'round'
    context.strokeStyle = this.palette.background
    context.fillStyle = colour
    context.strokeText(text, x + offsetPx[0], y + offsetPx[1])
    context.fillText(text, x + offsetPx[0], y + offsetPx[1])
  }

  #trace(coordinates: ArrayLike<number>, stride: number, style: Style): void {
    const pen = new Pen(this.view)
    for (let i = 0; i + 3 < coordinates.length; i += stride) {
      pen.push(coordinates[i], coordinates[i + 1], coordinates[i + 2], coordinates[i + 3])
    }
    this.stroke(pen, style)
  }

  #draw(path: Path2D, { stroke, fill, width = 1, dash = [], opacity = 1 }: Style): void {
    const { context } = this
    context.save()
    Object.assign(context, { globalAlpha: opacity, lineWidth: width, lineJoin: 'round', lineCap: 'round' })
    context.setLineDash(dash)
    if (fill) Object.assign(context, { fillStyle: fill }).fill(path)
    if (stroke) Object.assign(context, { strokeStyle: stroke }).stroke(path)
    context.restore()
  }
}
