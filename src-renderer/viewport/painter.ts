import type { Vec2 } from '../../src-worker/geometry/vector'
import type { Palette } from '../colours'
import { toPixels, type View } from './view'

/** Widths, dashes and the sizes of marks are in pixels. */
export interface Style {
  stroke?: string
  fill?: string
  width?: number
  dash?: number[]
  opacity?: number
}

/** A canvas works in single precision, so lines are cut off this far outside it before it sees them. */
const CLIP_MARGIN_PX = 4000
const LARGEST_TRUE_CIRCLE_PX = 50_000
const FINEST_STEP_PX = 0.7

/** Draws on a canvas in the sketch's coordinates. They are taken from the view's centre in double precision. */
export class Painter {
  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly view: View,
    readonly palette: Palette,
  ) {}

  /** Separate lines, as x1, y1, x2, y2 each. */
  lines(coordinates: ArrayLike<number>, style: Style): void {
    this.#stroke(coordinates, 4, style)
  }

  /** One line through flat x, y pairs. */
  polyline(coordinates: ArrayLike<number>, style: Style): void {
    this.#stroke(coordinates, 2, style)
  }

  /** Lines between points of a flat array, given as pairs of indices. */
  edges(points: ArrayLike<number>, pairs: ArrayLike<number>, style: Style): void {
    const coordinates = new Float64Array(2 * pairs.length)
    for (let i = 0; i < coordinates.length; i++) coordinates[i] = points[2 * pairs[i >> 1] + (i & 1)]
    this.lines(coordinates, style)
  }

  polygon(corners: readonly Vec2[], { fill, ...outline }: Style): void {
    if (fill) {
      this.context.beginPath()
      for (const corner of corners) this.context.lineTo(...toPixels(this.view, corner))
      this.#finish({ fill, opacity: outline.opacity })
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
    this.context.beginPath()
    this.context.arc(...toPixels(this.view, at), radiusPx, 0, 2 * Math.PI)
    this.#finish(style)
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

  /** Runs of lines that join are one path, in which steps too small to see are passed over. */
  #stroke(coordinates: ArrayLike<number>, stride: number, { fill, ...style }: Style): void {
    const { context, view } = this
    let pen: Vec2 = [NaN, NaN]
    context.beginPath()
    for (let i = 0; i + 3 < coordinates.length; i += stride) {
      const from = toPixels(view, [coordinates[i], coordinates[i + 1]])
      const to = toPixels(view, [coordinates[i + 2], coordinates[i + 3]])
      const joins = isNear(pen, from)
      if ((joins && isNear(pen, to)) || !clip(from, to, view)) continue
      if (!joins) context.moveTo(from[0], from[1])
      context.lineTo(to[0], to[1])
      pen = to
    }
    this.#finish(style)
  }

  #finish({ stroke, fill, width = 1, dash = [], opacity = 1 }: Style): void {
    const { context } = this
    context.save()
    Object.assign(context, { globalAlpha: opacity, lineWidth: width, lineJoin: 'round', lineCap: 'round' })
    context.setLineDash(dash)
    if (fill) Object.assign(context, { fillStyle: fill }).fill()
    if (stroke) Object.assign(context, { strokeStyle: stroke }).stroke()
    context.restore()
  }
}

const isNear = (a: Vec2, b: Vec2): boolean =>
  Math.abs(a[0] - b[0]) < FINEST_STEP_PX && Math.abs(a[1] - b[1]) < FINEST_STEP_PX

/** Pulls the ends of a line in to the margin. False for a line that is wholly to one side of the view. */
function clip(from: Vec2, to: Vec2, { width, height }: View): boolean {
  for (let axis = 0; axis < 2; axis++) {
    const low = -CLIP_MARGIN_PX
    const high = (axis === 0 ? width : height) + CLIP_MARGIN_PX
    if (!(Math.max(from[axis], to[axis]) >= low && Math.min(from[axis], to[axis]) <= high)) return false
    pullIn(from, to, axis, Math.min(Math.max(from[axis], low), high))
    pullIn(to, from, axis, Math.min(Math.max(to[axis], low), high))
  }
  return true
}

function pullIn(end: Vec2, other: Vec2, axis: number, limit: number): void {
  if (end[axis] === limit) return
  end[1 - axis] += ((limit - end[axis]) / (other[axis] - end[axis])) * (other[1 - axis] - end[1 - axis])
  end[axis] = limit
}
