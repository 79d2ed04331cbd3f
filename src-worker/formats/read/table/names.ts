// What the names in a header mean.

/** Each set of names for x and y that belong together. Where a table has several, the first is taken. */
const PLANE_NAMES = [
  [/^x$/, /^y$/],
  [/^(eastings?|east|e|rechtswert|ostwert|ost|este?)$/, /^(northings?|north|n|hochwert|nordwert|nord|norte)$/],
  [/^(longitude|longitud|long|lon|lng|lange|langengrad)$/, /^(latitude|latitud|lat|breite|breitengrad)$/],
]
const HEIGHT_NAMES = [/^z$/, /^(elevation|elev|ele|height|altitude|alt|hohe|hoehe|cota|h|rl)$/]
const ID_NAME = /^(|id|fid|oid|objectid|no|nr|num|number|n|index|idx|i|row|node|vertex|pt|pnt|name|label|station|pid)$/
const FILLER =
  /^(coords?|coordinates?|koordinate|coordonnee|points?|pos|position|axis|location|in|m|mm|cm|km|ft|metres|meters|deg|degrees|dd|decimal|utm|gps|wgs|wgs84)$/

/** A name without its case, accents, unit and filler: `X_Coord (m)` is `x`, and `X 1` is `x1`. */
function plainName(name: string): string {
  const words = name
    .slice(0, 100)
    .normalize('NFKD')
    .replace(/\p{M}|\(.*\)|\[.*\]/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/^points[:_]([012])$/, (_, axis: string) => 'xyz'[Number(axis)])
    .replace(/^([xyz])(coord|pos)|(coord|pos)([xyz])$/, '$1$4 ')
    .replace(/^([xyz]) (inate|ition)$/, '$1')
  return words
    .split(/[^\p{L}\d]+/u)
    .filter((word) => !FILLER.test(word))
    .join('')
}

function columnsCalled(names: string[], pattern: RegExp): number[] {
  return names.flatMap((name, column) => (pattern.test(name) ? [column] : []))
}

/**
 * The columns that could stand for each wanted name: none, one, or several if the header repeats itself.
 * A wanted name is x or y, with or without a number after it.
 */
export function candidateColumns(header: string[], wanted: string[]): number[][] {
  const names = header.map(plainName)
  const byFamily = PLANE_NAMES.map((family) =>
    wanted.map((name) => {
      const suffix = name.slice(1)
      const stems = names.map((own) => (own.endsWith(suffix) ? own.slice(0, own.length - suffix.length) : ''))
      return columnsCalled(stems, family[name.startsWith('x') ? 0 : 1])
    }),
  )
  return byFamily.find((columns) => columns.every((found) => found.length > 0)) ?? byFamily[0]
}

export const namesAll = (header: string[], wanted: string[]): boolean =>
  candidateColumns(header, wanted).every((columns) => columns.length > 0)

export function heightColumn(header: string[]): number | undefined {
  const names = header.map(plainName)
  return HEIGHT_NAMES.flatMap((pattern) => columnsCalled(names, pattern)).at(0)
}

export const isIdName = (name: string): boolean => ID_NAME.test(plainName(name)) || /[ _]id$/i.test(name)
