// The engine words its messages for the command line, with flags and with every digit of a coordinate.
import { formatNumber } from './format'

const CONTROLS: Record<string, string> = {
  '--snap': 'Close gaps up to',
  '--hull': 'Mesh the whole convex hull',
  '--max-vertices': 'Most vertices',
  '--curve-tolerance': 'Curve tolerance',
  '--min-angle': 'Minimum angle',
  '--size': 'Edge length',
  '--radius-edge': 'Radius-edge',
  '--max-volume': 'Largest volume',
  '--feature-angle': 'Patch angle',
  '--layers': 'Layers',
  '--keep-boundary': 'Add no vertex on a segment',
}

/** Seven digits, or three decimals where that is more. The problem itself keeps its places exactly. */
const shorten = (number: string): string => formatNumber(Number(number), Math.max(7, number.indexOf('.') + 3))

export const forEditor = (message: string): string =>
  message
    .replace(/(?<=[(,] ?-?)\d+\.\d{10,}(e[-+]\d+)?(?=[,)])/g, shorten)
    .replace(/ \(--(snap|hull)\)/g, '')
    .replace(/--[a-z-]+/g, (flag) => (CONTROLS[flag] ? `“${CONTROLS[flag]}”` : flag))

/** For a list that zooms to the places, and so need not spell them out. */
export const withoutPlaces = (message: string): string =>
  message.replace(/(, at|: \d+ through) \([^)]*\)(,( \d+ through)? \([^)]*\))*( and( \d+)? more)?/, '')

/** For the table dialog, whose own fields are the advice. */
export const withoutFlagAdvice = (message: string): string => message.replace(/; [^;]*--[a-z][^;]*$/, '.')
