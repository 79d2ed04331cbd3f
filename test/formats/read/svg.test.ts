import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { parseProject, serializeProject } from '../../../src-worker/project/projectFile'
import { svg } from './samples'
import { expectShape, measured, meshOf, read, refusal } from './support'

const PI = Math.PI
const TEN = '<rect width="10" height="10"/>'
const meshOfSvg = (content, attributes?) => meshOf(read('a.svg', svg(content, attributes)).sketch)

describe('shapes, with y turned over within a view box of 100', () => {
  test.each([
    ['<rect x="1" y="2" width="3" height="4"/>', 12, [1, 94, 4, 98]],
    ['<rect width="10" height="8" rx="2"/>', 80 - 16 + 4 * PI, [0, 92, 10, 100]],
    ['<rect width="10" height="8" ry="50"/>', 20 * PI, [0, 92, 10, 100]],
    ['<rect width="50%" height="0.25in"/>', 1200, [0, 76, 50, 100]],
    ['<circle cx="5" cy="5" r="2"/>', 4 * PI, [3, 93, 7, 97]],
    ['<ellipse rx="4" ry="2"/>', 8 * PI, [-4, 98, 4, 102]],
    ['<polygon points="0,0 4,0 0,3"/>', 6, [0, 97, 4, 100]],
    ['<polyline points="0 0 4 0 0-3"/>', 6, [0, 100, 4, 103]],
    ['<path d="m1 1 2 0V3h-2"/>', 4, [1, 97, 3, 99]],
    ['<path d="M0 0L09.5.0 9.5 1e1z l-2 0 0-2z"/>', 49.5, [-2, 90, 9.5, 102]],
    ['<path d="M000,000,H004 V003,Z,"/>', 6, [0, 97, 4, 100]],
    ['<path d="M0 0A002 002 000 0 1 004 000z"/>', 2 * PI, [0, 100, 4, 102]],
    ['<path d="M0 0a2 2 0 004 0z"/>', 2 * PI, [0, 98, 4, 100]],
    ['<path d="M0 0Q3 6 6 0T12 0z"/>', 24, [0, 97, 12, 103]],
    ['<path d="M0 0c0 4 5 4 5 0s5-4 5 0z"/>', 24, [0, 97, 10, 103]],
    ['<path d="M0 0a2 2 0 014 0z"/>', 2 * PI, [0, 100, 4, 102]],
    ['<path d="M0 0a.1.1 0 0 0 4 0z"/>', 2 * PI, [0, 98, 4, 100]],
    ['<path d="M2 0A2 2 0 1 0 0 2V0z"/>', 3 * PI, [-2, 98, 2, 102]],
    ['<path d="M0 0A4 2 90 0 1 0 8z"/>', 4 * PI, [0, 92, 2, 100]],
    ['<path d="M0 0a5 5 0 1 0 .0001 0z"/>', 25 * PI, [-5, 90, 5, 100]],
    [`<g transform="translate(10-5)"><g transform="scale(2,1) rotate(90)">${TEN}</g></g>`, 200, [-10, 95, 10, 105]],
    ['<circle r="1" transform="matrix(3 0 0 1 5 5)skewX(0)"/>', 3 * PI, [2, 94, 8, 96]],
    ['<rect width="2" height="2" transform="skewX(45)"/>', 4, [0, 98, 4, 100]],
    ['<rect width="2" height="2" style="transform: rotate(.5turn); transform-origin: center"/>', 4, [98, 0, 100, 2]],
    [`<defs><g id="a">${TEN}</g></defs><use xlink:href="#a" x="5" transform="scale(2)"/>`, 400, [10, 80, 30, 100]],
    [
      `<symbol id="a" viewBox="0 0 10 10">${TEN}</symbol><use href="#a" width="40" height="20"/>`,
      400,
      [10, 80, 30, 100],
    ],
    [
      `<svg x="1" width="40" height="20" viewBox="0 0 10 10" preserveAspectRatio="none">${TEN}</svg>`,
      800,
      [1, 80, 41, 100],
    ],
    [`<switch><foreignObject requiredExtensions="x"/>${TEN}<circle r="50"/></switch>`, 100, [0, 90, 10, 100]],
  ])('%s', (content, area, bounds) => {
    expectShape(meshOfSvg(content), { area, bounds, holes: 0 })
  })
})

describe('what is solid', () => {
  const NESTED = 'd="M0 0h10v10H0z M2 2h2v2H2z M6 6v2h2V6z"'
  test.each([
    ['nonzero', `<path ${NESTED}/>`, 96, 1],
    ['evenodd, inherited', `<g style="fill-rule:evenodd"><path ${NESTED}/></g>`, 92, 2],
    ['a union', `${TEN}<rect x="5" y="5" width="10" height="10"/>${TEN}`, 175, 0],
    ["a shape over another's hole", `<path ${NESTED}/><rect x="5" y="5" width="4" height="4"/>`, 100, 0],
    ['an outline beside a fill', `${TEN}<circle cx="5" cy="5" r="2" fill="none" stroke="red"/>`, 100, 0],
    ['outlines alone', `<g fill="none" stroke="red">${TEN}<circle cx="5" cy="5" r="2"/></g>`, 100 - 4 * PI, 1],
    ['loose strokes', '<g stroke="red"><path d="M0 0H4"/><line x1="4" y2="3"/><path d="M0 3V0.00001"/></g>', 6, 0],
    ['a frame with no paint', `<path fill="none" d="M0 0H99V99H0z"/><g fill="none" stroke="red">${TEN}</g>`, 100, 0],
    [
      'sides that meet up to rounding',
      '<rect x=".1" width=".2" height="1"/><rect x=".3" y=".2" width=".2" height=".5"/>',
      0.3,
      0,
    ],
    ['a curve shared both ways', '<path d="M0 0C3 1 7 2 1.1 9H-9V0z"/><path d="M1.1 9C7 2 3 1 0 0H9V9z"/>', 162, 0],
    ['an arc shared both ways', '<path d="M0 0A7 7 0 0 1 1.1 9H-9V0z"/><path d="M1.1 9A7 7 0 0 0 0 0H9V9z"/>', 162, 0],
  ])('%s', (_, content, area, holes) => {
    expectShape(meshOfSvg(content), { area, holes, parts: 1 })
  })
})

test.each([
  '<circle r="50" display="none"/>',
  '<g style="display : none"><circle r="50" display="inline"/></g>',
  '<g visibility="hidden"><circle r="50"/></g>',
  '<circle r="50" opacity="0"/>',
  '<circle r="50" fill="rgba(0, 0, 0, 0)"/>',
  '<circle r="50" fill="red" style="fill:none"/>',
  '<style>.a,.b{fill:none} circle{fill:red}</style><circle class="c b" r="50"/>',
  '<style><![CDATA[g > #a { fill: none !important }]]></style><g><circle id="a" r="50" style="fill:red"/></g>',
  '<defs><circle r="50"/></defs><clipPath><circle r="50"/></clipPath><symbol><circle r="50"/></symbol>',
  '<script>throw 1</script><use href="other.svg#a"/><image href="http://localhost/a.png"/>',
])('%s is left out', (content) => {
  expect(measured('a.svg', svg(TEN + content)).area).toBe(100)
})

test('a child can be visible in a hidden group', () => {
  expect(
    measured('a.svg', svg('<g visibility="hidden"><rect width="2" height="2" visibility="visible"/></g>')).area,
  ).toBe(4)
})

test('the units are those of the view box, which keeps its place', () => {
  expectShape(meshOfSvg('<rect y="10" width="5" height="5"/>', 'width="3cm" viewBox="0 10 20 20"'), {
    area: 25,
    bounds: [0, 25, 5, 30],
  })
  expectShape(meshOfSvg(TEN, 'width="50" height="40"'), { area: 100, bounds: [0, 30, 10, 40] })
})

test('layers label their cells and can be switched off', () => {
  const text = svg(
    `<g id="g1" inkscape:groupmode="layer" inkscape:label="Steel">${TEN}</g><g id="Glass"><circle cx="30" r="1"/></g>`,
  )
  expect(
    read('a.svg', text)
      .sketch.labels.filter(({ of }) => of === 'cell')
      .map(({ name }) => name),
  ).toEqual(['Steel', 'Glass'])
  expect(measured('a.svg', text, { skipLayers: ['glass'] }).area).toBe(100)
})

describe('clip paths', () => {
  const clip = (id, content, more = '') => `<clipPath id="${id}" ${more}>${content}</clipPath>`
  const by = (id, content = TEN, more = '') => `<g clip-path="url(#${id})" ${more}>${content}</g>`
  const LEFT = '<rect x="-1" y="-1" width="5" height="20"/>'
  const TOP = '<rect x="-1" y="-1" width="20" height="4"/>'
  const RING = '<path d="M1 1H9V9H1zM4 4H6V6H4z"/>'

  test.each([
    ['a circle', clip('Aa', '<circle r="4"/>') + by('Aa'), 4 * PI],
    ['the union of its shapes', clip('a', LEFT + TOP) + by('a'), 58],
    ['one within another', clip('a', LEFT) + clip('b', TOP) + by('a', by('b')), 12],
    ['one that is itself clipped', clip('a', LEFT, 'clip-path="url(#b)"') + clip('b', TOP) + by('a'), 12],
    ['its clip-rule, inherited', `<defs clip-rule="evenodd">${clip('a', RING)}</defs>${by('a')}`, 60],
    ['no fill-rule', clip('a', RING, 'fill-rule="evenodd" fill="none"') + by('a'), 64],
    [
      "the user's transform, then its own",
      clip('a', LEFT, 'transform="translate(1)"') + by('a', TEN, 'transform="scale(2)"'),
      200,
    ],
    [
      'a use, from a style',
      `<defs><circle id="c" r="4"/></defs>${clip('a', '<use href="#c"/>')}<g style="clip-path:url('#a')">${TEN}</g>`,
      4 * PI,
    ],
    ['nothing of other shapes', `${clip('a', LEFT)}${by('a')}<rect x="8" width="2" height="2"/>`, 44],
    ['an empty one, which hides all', `${clip('a', '')}${by('a')}<rect width="2" height="2"/>`, 4],
    ['a missing one, which hides nothing', by('a'), 100],
  ])('apply %s', (_, content, area) => {
    const { sketch, warnings } = read('a.svg', svg(content))
    const reopened = parseProject(Buffer.concat([...serializeProject(sketch)]))
    expectShape(meshOf(reopened), { area })
    expect(warnings).toEqual([])
  })

  test('a frame that hides nothing leaves no trace', () => {
    expect(read('a.svg', svg(clip('a', TEN) + by('a', RING)))).toEqual(read('a.svg', svg(RING)))
  })

  test('one that clips itself is refused', () => {
    expect(refusal('a.svg', svg(clip('a', TEN, 'clip-path="url(#a)"') + by('a'))).code).toBe('overLimit')
  })

  test('text, masks and clipped strokes are reported', () => {
    const stroke = by('a', '<path d="M0 0H9" stroke="red"/>')
    const { warnings } = read('a.svg', svg(`<text>A</text><g mask="url(#m)">${TEN}</g>${clip('a', LEFT)}${stroke}`))
    expect(warnings.map(({ message }) => message)).toEqual([
      'a.svg: skipped 1 <text>.',
      'a.svg: shapes were read whole, without 1 mask, 1 clip-path.',
    ])
  })
})

test('entities of the file itself expand, and those from outside are refused', () => {
  const withEntity = (declaration) =>
    `\n<?xml version="1.0"?>\n<!DOCTYPE svg [${declaration}]>${svg(`${TEN}<circle r="50" style="&st;"/>`)}`
  expect(measured('a.svg', withEntity('<!ENTITY st "fill:none">')).area).toBe(100)
  expect(refusal('a.svg', withEntity('<!ENTITY st SYSTEM "style.txt">')).line).toBe(4)
})

test('a prefixed namespace and gzip are taken', () => {
  const text = '<s:svg xmlns:s="http://www.w3.org/2000/svg"><s:rect width="2" height="2"/></s:svg>'
  expect(measured('a.svgz', gzipSync(text)).area).toBe(4)
})

test.each([
  ['<path d="M0 0L1 x"/>', 'L1 x"'],
  ['<path d="M0 0H1V1z 1 1 M0 0"/>', 'follow a Z'],
  ['<path d="M0 0H1e999V1z"/>', 'not finite'],
  ['<path d="L1 1"/>', 'start with M'],
  ['<path d="M0 0a1 1 0 2 0 1 1"/>', 'flag'],
  ['<polygon points="0 0 1"/>', 'no y'],
  ['<rect width="3furlong"/>', 'unit'],
  ['<circle r="1" transform="scale(1 2 3)"/>', 'transform'],
  ['<g id="a"><use href="#a"/></g>', 'itself'],
  ['<g></a>', 'XML'],
])('%s is refused with its line', (content, cause) => {
  expect(refusal('a.svg', svg(`${TEN}\n${content}`))).toMatchObject({
    line: 3,
    message: expect.stringContaining(cause),
  })
})
