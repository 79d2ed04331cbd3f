import { formatCoordinate } from '../format'
import { usePreferences } from '../stores/preferences'
import type { Painter } from './painter'
import { fromPixels, gridOf, toPixels, visibleBounds, type View } from './view'

/** The multiples of `step` that are in view along an axis, and the pixel at which each lies. */
function gridLines(view: View, axis: number, step: number): { value: number; pixel: number }[] {
  const { min, max } = visibleBounds(view)
  const first = Math.ceil(min[axis] / step)
  return Array.from({ length: Math.floor(max[axis] / step) - first + 1 }, (_, i) => {
    const value = (first + i) * step
    return { value, pixel: Math.floor(toPixels(view, [value, value])[axis]) }
  })
}

export function paintGrid({ context, view, palette }: Painter): void {
  context.fillStyle = palette.background
  context.fillRect(0, 0, view.width, view.height)
  if (!usePreferences().grid) return
  const { step, majorEvery } = gridOf(view)
  const rule = (spacing: number, colour: string, isDrawn: (value: number) => boolean = () => true): void => {
    context.fillStyle = colour
    for (const { value, pixel } of gridLines(view, 0, spacing))
      if (isDrawn(value)) context.fillRect(pixel, 0, 1, view.height)
    for (const { value, pixel } of gridLines(view, 1, spacing))
      if (isDrawn(value)) context.fillRect(0, pixel, view.width, 1)
  }
  rule(step, palette.gridMinor)
  rule(step * majorEvery, palette.gridMajor)
  rule(step, palette.axis, (value) => value === 0)
}

const CHARACTER_PX = 7
const CORNER_PX = 24

/** Coordinates along the bottom and the left edge, thinned out where they are long. */
export function paintRulers(painter: Painter): void {
  if (!usePreferences().grid) return
  const { view, palette } = painter
  const { step, majorEvery } = gridOf(view)
  const spacing = step * majorEvery
  const textOf = (value: number): string => formatCoordinate(value, step)
  const columns = gridLines(view, 0, spacing)
  const widest = Math.max(...columns.map(({ value }) => textOf(value).length + 2)) * CHARACTER_PX
  for (const { value, pixel } of gridLines(view, 0, spacing * Math.ceil(widest / (spacing * view.scale)))) {
    painter.text(fromPixels(view, [pixel, view.height]), textOf(value), palette.faintText, [4, -6])
  }
  for (const { value, pixel } of gridLines(view, 1, spacing)) {
    if (pixel > CORNER_PX && pixel < view.height - CORNER_PX)
      painter.text(fromPixels(view, [0, pixel]), textOf(value), palette.faintText, [5, -4])
  }
}
