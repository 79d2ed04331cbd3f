import type { View } from './view'

/** A canvas works in single precision, so lines are cut off this far outside it before it sees them. */
const CLIP_MARGIN_PX = 4000
const FINEST_STEP_PX = 0.7
/** Lines further outside the view than this are left out. */
const REACH_PX = 20

const [FROM, TO, PEN] = [0, 2, 4]

/** Takes lines, by the coordinates of their ends. An array of numbers is one. */
export interface LineSink {
  push(fromX: number, fromY: number, toX: number, toY: number): unknown
}

/**
 * Gathers lines in the sketch's coordinates into a path in pixels. Lines that join are one run, in which steps too
 * small to see are passed over. It makes no object for a line: there may be a million.
 */
export class Pen implements LineSink {
  readonly path = new Path2D()
  /** How many lines of the path may be in view. */
  count = 0
  /** The ends of the line in hand, and then where the pen is: x and y of each. */
  readonly #pixels = new Float64Array(6).fill(NaN)

  constructor(private readonly view: View) {}

  push(fromX: number, fromY: number, toX: number, toY: number): void {
    const { centre, scale, width, height } = this.view
    const pixels = this.#pixels
    pixels[FROM] = (fromX - centre[0]) * scale + width / 2
    pixels[FROM + 1] = (centre[1] - fromY) * scale + height / 2
    pixels[TO] = (toX - centre[0]) * scale + width / 2
    pixels[TO + 1] = (centre[1] - toY) * scale + height / 2
    const joins = this.#isAt(FROM)
    if ((joins && this.#isAt(TO)) || !this.#clip(0, width) || !this.#clip(1, height)) return
    if (!joins) this.path.moveTo(pixels[FROM], pixels[FROM + 1])
    this.path.lineTo(pixels[TO], pixels[TO + 1])
    pixels[PEN] = pixels[TO]
    pixels[PEN + 1] = pixels[TO + 1]
    this.count++
  }

  #isAt(end: number): boolean {
    const pixels = this.#pixels
    return (
      Math.abs(pixels[PEN] - pixels[end]) < FINEST_STEP_PX &&
      Math.abs(pixels[PEN + 1] - pixels[end + 1]) < FINEST_STEP_PX
    )
  }

  /** Pulls the ends in to the margin along one axis. False for a line that is wholly to one side of the view. */
  #clip(axis: number, size: number): boolean {
    const from = this.#pixels[FROM + axis]
    const to = this.#pixels[TO + axis]
    if (!(Math.max(from, to) >= -REACH_PX && Math.min(from, to) <= size + REACH_PX)) return false
    this.#pullIn(FROM, TO, axis, size)
    this.#pullIn(TO, FROM, axis, size)
    return true
  }

  #pullIn(end: number, other: number, axis: number, size: number): void {
    const pixels = this.#pixels
    const limit = Math.min(Math.max(pixels[end + axis], -CLIP_MARGIN_PX), size + CLIP_MARGIN_PX)
    if (pixels[end + axis] === limit) return
    const share = (limit - pixels[end + axis]) / (pixels[other + axis] - pixels[end + axis])
    pixels[end + 1 - axis] += share * (pixels[other + 1 - axis] - pixels[end + 1 - axis])
    pixels[end + axis] = limit
  }
}
