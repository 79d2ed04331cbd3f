import type { Bounds, Vec2 } from '../../src-worker/geometry/vector'

/** What the plane viewport shows. Sketch coordinates have y up; pixels are CSS pixels from the top left. */
export interface View {
  centre: Vec2
  /** Pixels to a unit of the sketch. */
  scale: number
  width: number
  height: number
}

const FIT_MARGIN_PX = 64
const SMALLEST_GRID_PX = 11

export const toPixels = ({ centre, scale, width, height }: View, [x, y]: Vec2): Vec2 => [
  (x - centre[0]) * scale + width / 2,
  (centre[1] - y) * scale + height / 2,
]

export const fromPixels = ({ centre, scale, width, height }: View, [x, y]: Vec2): Vec2 => [
  centre[0] + (x - width / 2) / scale,
  centre[1] - (y - height / 2) / scale,
]

export const visibleBounds = (view: View, marginPx = 0): Bounds => ({
  min: fromPixels(view, [-marginPx, view.height + marginPx]),
  max: fromPixels(view, [view.width + marginPx, -marginPx]),
})

export const contains = ({ min, max }: Bounds, x: number, y: number): boolean =>
  x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1]

/** Stops where a pixel would be finer than the coordinates there, or beyond the floats of the graphics card. */
function usableScale(scale: number, [x, y]: Vec2): number {
  return Math.min(Math.max(scale, 1e-35), 1e35, 1e14 / Math.max(Math.abs(x), Math.abs(y)))
}

export function zoomedAbout(view: View, pixel: Vec2, factor: number): View {
  const [x, y] = fromPixels(view, pixel)
  const scale = usableScale(view.scale * factor, [x, y])
  return { ...view, scale, centre: [x - (pixel[0] - view.width / 2) / scale, y + (pixel[1] - view.height / 2) / scale] }
}

/** Bounds that are a single point are shown at `pointScale`. */
export function fittedTo(view: View, { min, max }: Bounds, pointScale = view.scale): View {
  const centre: Vec2 = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2]
  const room = (pixels: number): number => Math.max(pixels - 2 * FIT_MARGIN_PX, pixels / 2)
  const scale = Math.min(room(view.width) / (max[0] - min[0]), room(view.height) / (max[1] - min[1]))
  return { ...view, centre, scale: usableScale(Number.isFinite(scale) ? scale : pointScale, centre) }
}

export interface Grid {
  /** 1, 2 or 5 times a power of ten. */
  step: number
  /** Every so many lines, one is heavy and numbered. */
  majorEvery: number
}

export function gridOf({ scale }: Pick<View, 'scale'>): Grid {
  const exponent = Math.floor(Math.log10(SMALLEST_GRID_PX / scale))
  const stepOf = (digits: number): number => Number(`${digits}e${exponent}`)
  const digits = [1, 2, 5].find((candidate) => stepOf(candidate) * scale >= SMALLEST_GRID_PX) ?? 10
  return { step: stepOf(digits), majorEvery: digits === 5 ? 4 : 5 }
}

/** The nearest decimal of 15 digits: three steps of 0.1 are 0.3, and not 0.30000000000000004. */
export const tidy = (value: number): number => Number(value.toPrecision(15))

export const roundTo = (value: number, step: number): number => tidy(Math.round(value / step) * step)
