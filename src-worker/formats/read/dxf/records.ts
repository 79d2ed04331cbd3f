import type { MeshError } from '../../../geometry/problem'
import type { Vec3 } from '../../../geometry/vector'
import { decodeNarrow } from '../../text/decode'
import type { Groups } from './groups'

/** An entity, a table entry or a mark such as ENDSEC, with the groups that bear on geometry. */
export class DxfRecord {
  name = ''
  layer = '0'
  /** The numeric groups, in order. */
  readonly codes: number[] = []
  readonly values: number[] = []

  constructor(
    readonly type: string,
    private readonly groups: Groups,
    private readonly place: number,
  ) {}

  number(code: number, fallback = 0): number {
    const index = this.codes.indexOf(code)
    return index < 0 ? fallback : this.values[index]
  }

  required(code: number, what: string): number {
    if (!this.codes.includes(code)) throw this.fault(`has no ${what} (group ${code})`)
    return this.number(code)
  }

  numbers(code: number): number[] {
    return this.values.filter((_, index) => this.codes[index] === code)
  }

  /** The point whose x has this code. Its y and z have the codes 10 and 20 above. */
  point(code: number, fallback: Vec3 = [0, 0, 0]): Vec3 {
    return [this.number(code, fallback[0]), this.number(code + 10, fallback[1]), this.number(code + 20, fallback[2])]
  }

  requiredPoint(code: number): Vec3 {
    return [this.required(code, 'x coordinate'), this.required(code + 10, 'y coordinate'), this.number(code + 20)]
  }

  /** Each point whose x has this code, with the value of `thirdCode` that follows it. */
  points(code: number, thirdCode = code + 20): Vec3[] {
    const points: Vec3[] = []
    this.codes.forEach((own, index) => {
      if (own === code) points.push([this.values[index], NaN, 0])
      else if (points.length > 0 && (own === code + 10 || own === thirdCode)) {
        points[points.length - 1][own === thirdCode ? 2 : 1] = this.values[index]
      }
    })
    if (points.some(([, y]) => Number.isNaN(y)))
      throw this.fault(`has a point with no y coordinate (group ${code + 10})`)
    return points
  }

  /** `predicate` goes on from "this LINE". */
  fault(predicate: string): MeshError {
    return this.groups.fault(`this ${this.type} ${predicate}`, this.place)
  }
}

const READ_TYPES = new Set(
  'LINE ARC CIRCLE ELLIPSE SPLINE LWPOLYLINE POLYLINE VERTEX POINT INSERT BLOCK LAYER'.split(' '),
)
const isNumericCode = (code: number): boolean =>
  (code >= 10 && code < 80) || code === 90 || (code >= 210 && code <= 230)
const PAPER_SPACE = 67
const COMMENT = 999

/** The records of a file, up to its EOF mark. */
export function* recordsOf(groups: Groups): Generator<DxfRecord> {
  let codePage: string | undefined
  let variable = ''
  const text = (): string =>
    decodeNarrow(groups.bytes(), codePage)
      .trim()
      .replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  let code = groups.next()
  while (code === COMMENT) code = groups.next()
  if (code !== 0) throw groups.fault('a DXF file starts with the group code 0', groups.place)
  for (;;) {
    // Old programs end a file with Ctrl+Z.
    const type = text()
      .toUpperCase()
      .replace(/\p{Cc}/gu, '')
    if (type === 'EOF') return
    const record = new DxfRecord(type, groups, groups.place)
    const isRead = READ_TYPES.has(type)
    while ((code = groups.next()) !== 0) {
      const isUnit = code === 70 && type === 'SECTION' && variable === '$INSUNITS'
      if (isRead ? isNumericCode(code) : code === PAPER_SPACE || isUnit) {
        record.codes.push(code)
        record.values.push(groups.number())
      } else if (code === 2 && (isRead || type === 'SECTION')) record.name ||= text()
      else if (code === 8 && isRead) record.layer = text() || '0'
      else if (code === 9 && type === 'SECTION') variable = text()
      else if (code === 3 && type === 'SECTION' && variable === '$DWGCODEPAGE') codePage = text()
    }
    yield record
  }
}
