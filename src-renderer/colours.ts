import { interpolateViridis } from 'd3-scale-chromatic'
import type { Label } from '../src-worker/geometry/mesh'

/** The colours that are drawn on a canvas. Those of the page are in `styles/theme.css`. */
export const LIGHT_PALETTE = {
  background: '#fbfcfd',
  gridMinor: '#eff2f5',
  gridMajor: '#dfe4ea',
  axis: '#b4bdc9',
  text: '#1d2530',
  faintText: '#6b7686',
  cell: '#dbe8fb',
  cellEdge: '#6f93c9',
  ghostEdge: '#c9d1dc',
  sketch: '#1d2b42',
  wall: '#9a3412',
  accent: '#2563eb',
  selection: '#f06d06',
  danger: '#dc2626',
  success: '#0f8a4c',
  overlay: '#9333ea',
}

export type Palette = typeof LIGHT_PALETTE

export const DARK_PALETTE: Palette = {
  background: '#111419',
  gridMinor: '#171b22',
  gridMajor: '#222832',
  axis: '#3c4656',
  text: '#e4e8ee',
  faintText: '#8b96a7',
  cell: '#1b2c47',
  cellEdge: '#4b73b0',
  ghostEdge: '#333c4a',
  sketch: '#dbe5f5',
  wall: '#fdba74',
  accent: '#6ba2ff',
  selection: '#ff9838',
  danger: '#f87171',
  success: '#4ade80',
  overlay: '#c994ff',
}

/** Viridis, as `#rrggbb`, for a shade from 0 to 1. */
export const scalarColour = (shade: number): string => interpolateViridis(shade)

/** Paul Tol's light scheme, which stays distinct under colour blindness. */
const CATEGORY_COLOURS = ['#77aadd', '#ee8866', '#44bb99', '#eedd88', '#ffaabb', '#99ddff', '#bbcc33', '#aaaa00']

export const CATEGORY_COUNT = CATEGORY_COLOURS.length

export const categoryColour = (index: number): string => CATEGORY_COLOURS[index % CATEGORY_COUNT]

/** From Okabe and Ito's and Paul Tol's schemes, less the cells' blue and the selection's orange. */
const NAME_COLOURS = ['#1fb187', '#d070b8', '#e6cf3c', '#7f6fd6', '#33bbee', '#999933', '#cc6677', '#a8a8a8']

/** By number. Names take the colours in turn, so that a few names never share one, whatever their numbers. */
export const nameColours = (labels: Label[], of: Label['of']): Map<number, string> =>
  new Map(
    labels.filter((label) => label.of === of).map(({ number }, i) => [number, NAME_COLOURS[i % NAME_COLOURS.length]]),
  )
