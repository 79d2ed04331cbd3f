import { expect, test } from 'vitest'
import { readSketch } from '../../src-worker/formats/reading'
import { parseProject, serializeProject } from '../../src-worker/project/projectFile'
import { formatQuantity, parseQuantity } from '../../src-renderer/units'

test.each([
  ['0.5 in', 'mm', 1, 12.7],
  ['3ft', 'in', 1, 36],
  ['250um', 'mm', 1, 0.25],
  ['2 cm2', 'mm', 2, 200],
  ['1,5 m³', 'cm', 3, 1.5e6],
  ['1e3', 'm', 1, 1000],
  ['0 in', 'm', 1, 0],
  ['2 cm2', 'mm', 1, undefined],
  ['2 mm', undefined, 1, undefined],
  ['2 yards', 'm', 1, undefined],
])('%s in a project in %s, to the power %i, is %s', (text, unit, power, value) => {
  expect(parseQuantity(text, unit, power)).toBe(value)
})

test('a quantity names its unit, if there is one', () => {
  expect([formatQuantity(2.5, 'mm', 2), formatQuantity(2.5, undefined, 2)]).toEqual(['2.5 mm²', '2.5'])
})

test("a drawing's unit is read, leaves its coordinates alone, and is saved with the project", () => {
  const groups =
    '0 SECTION 2 HEADER 9 $LUNITS 70 2 9 $INSUNITS 70 1 9 $MEASUREMENT 70 0 0 ENDSEC 0 SECTION 2 ENTITIES 0 CIRCLE 10 0 20 0 40 2 0 ENDSEC 0 EOF'
  const bytes = new TextEncoder().encode(groups.replaceAll(' ', '\n'))
  const { sketch } = readSketch({ name: 'a.dxf', bytes, companion: () => undefined })
  expect(parseProject(Buffer.concat([...serializeProject(sketch)]))).toMatchObject({ units: 'in', points: [2, 0] })
})
