// A file with no end mark can be cut inside its last number. That shows if its writer gives all numbers the same decimals.
import { cutShort } from '../refusals'
import { decodeNarrow } from './decode'

/** Fewer lines could agree by chance, or have been typed. */
const WITNESSES = 8
const TAIL_BYTES = 16_384
const NUMBERS = { point: /\d+(\.\d*)?([de][+-]?\d*)?/gi, comma: /\d+(,\d*)?([de][+-]?\d*)?/gi }
const PADDED = { point: /\.\d*0(?!\d)/, comma: /,\d*0(?!\d)/ }

/** The numbers of a line without their whole parts and with all digits alike: `7, 1.25e-03` gives `|.00e+00`. */
const shapeOf = (numbers: string[]): string =>
  numbers.map((number) => number.replace(/^\d+/, '').replace(/\d/g, '0').replace('-', '+')).join('|')

/** `bytes` are narrow text, and `line` is their last. */
export function checkLastNumber(
  file: string,
  bytes: Uint8Array,
  line: number,
  decimal: keyof typeof NUMBERS = 'point',
): void {
  const lines = decodeNarrow(bytes.subarray(-TAIL_BYTES)).split(/\r*\n|\r/)
  const [last, ...above] = lines
    .slice(1)
    .reverse()
    .slice(0, WITNESSES + 1)
  if (above.length < WITNESSES || !/[\d.,]$/.test(last)) return
  const [cut, usual, ...others] = [last, ...above].map((text) => text.match(NUMBERS[decimal]) ?? [])
  // A writer that drops trailing zeros gives short numbers now and then.
  const isPadded = [usual, ...others].some((numbers) => PADDED[decimal].test(numbers.at(-1) ?? ''))
  const shape = shapeOf(usual)
  if (!isPadded || others.some((numbers) => shapeOf(numbers) !== shape)) return
  if (cut.length === usual.length && shapeOf(cut) !== shape && shape.startsWith(shapeOf(cut))) {
    throw cutShort(file, line, 'a number')
  }
}
