import { describe, expect, test } from 'vitest'
import { readColumns } from '../../../src-worker/formats/read/table/columns'
import { previewTable } from '../../../src-worker/formats/read/table/preview'
import { fileOf, read, refusal } from './support'

const POINTS = [1.5, 2, -3, 4.25, 1234.5, 6]

describe('the same three points', () => {
  test.each([
    ['commas', '1.5,2\n-3,4.25\n1234.5,6\n'],
    ['commas and spaces', '1.5, 2\n-3, 4.25\n1234.5, 6'],
    ['aligned columns', '    1.5   2\n   -3     4.25\n 1234.5   6\n'],
    ['runs of tabs', 'x\t\ty\n1.5\t\t2\n-3\t\t4.25\n1234.5\t6\n'],
    ['bars', '| x | y |\n|---|---|\n| 1.5 | 2 |\n| -3 | 4.25 |\n| 1234.5 | 6 |\n'],
    ['decimal commas and semicolons', '1,5;2\n-3;4,25\n1234,5;6\n'],
    ['decimal commas and tabs', '1,5\t2\n-3\t4,25\n1234,5\t6\n'],
    ['decimal commas and spaces', '1,5 2,0\n-3,0 4,25\n1234,5 6,0\n'],
    ['quoted decimal commas', 'x,y\n"1,5",2\n-3,"4,25"\n"1234,5",6\n'],
    ['English thousands', 'x,y\n1.5,2\n-3,4.25\n"1,234.5",6\n'],
    ['German thousands', 'x;y\n1,5;2\n-3;4,25\n1.234,5;6\n'],
    ['French thousands and a typeset minus', 'x;y\n1,5;2\n−3;4,25\n1\u202f234,5;6\n'],
    ['negatives in brackets and full-width digits', 'x,y\n１．５,2\n(3),4.25\n1234.5,6\n'],
    ['a row of totals', 'name,x,y\na,1.5,2\nb,-3,4.25\nc,1234.5,6\nTotal,1233,12.25\n'],
    ['Fortran exponents', '0.15D+01 2.0d0\n-3. .425E1\n1.2345D3 +6\n'],
    ['a title and empty rows', 'Survey 12, 2024,,\n,,\n\nx,y,\n1.5,2,\n,,\n-3,4.25,\n1234.5,6,\n,,\n'],
    ['a title with numbers and no header', 'Run 3 of 12\n1.5 2\n-3 4.25\n1234.5 6\n'],
    ['a title that names x and y', 'List of x and y values\ny x\n2 1.5\n4.25 -3\n6 1234.5\n'],
    ["Excel's separator line", 'sep=;\nx;y\n1,5;2\n-3;4,25\n1234,5;6\n'],
    ['a row of units', 'Easting,Northing\nm,m\n1.5,2\n-3,4.25\n1234.5,6\n'],
    ['units between spaces', 'y (m) x (m)\n2 1.5\n4.25 -3\n6 1234.5\n'],
    ['a header in a comment', '# made by hand\n# y x\n2 1.5\n# 9 9\n4.25 -3\n6 1234.5\n'],
    ['latitude first', 'Name,Latitude,Longitude\n"A, ""old""\nwell",2,1.5\nB,4.25,-3\nC,6,1234.5\n'],
    ['GIS names', 'OBJECTID,POINT_Y,POINT_X\n7,2,1.5\n3,4.25,-3\n9,6,1234.5\n'],
    ['long names', 'Y Coordinate [mm];xCoord\n2;1.5\n4.25;-3\n6;1234.5\n'],
    ['unknown names and an id', 'id,a,b\n7,1.5,2\n3,-3,4.25\n9,1234.5,6\n'],
    ['a counting id and no header', '1,1.5,2\n2,-3,4.25\n3,1234.5,6\n'],
    ['a text id and no header', 'P1 1.5 2\nP2 -3 4.25\nP3 1234.5 6\n'],
    ['ids that start with #', '#,x,y\n#1,1.5,2\n#2,-3,4.25\n#3,1234.5,6\n'],
    ["pandas' index", ',0,1\n0,1.5,2\n1,-3,4.25\n2,1234.5,6\n'],
    ["R's row names", '"x" "y"\n"1" 1.5 2\n"2" -3 4.25\n"3" 1234.5 6\n'],
    ['an empty z', 'x,y,z\n1.5,2,\n-3,4.25,\n1234.5,6,\n'],
    ['notes with separators in them', 'x,y,note\n1.5,2,a; 1; 2; b\n-3,4.25,3 or 4 or 5\n1234.5,6\n'],
  ])('%s', (_, text) => {
    expect(read('points.csv', text).sketch).toMatchObject({ dimension: 2, points: POINTS, pointValues: [] })
  })
})

test('a third coordinate is a height, or with dimension 2 a value that may have gaps', () => {
  expect(read('a.csv', 'elevation,N,E\n3,2,1\n6,5,4\n').sketch).toMatchObject({
    dimension: 3,
    points: [1, 2, 3, 4, 5, 6],
  })
  const { sketch } = read('a.csv', 'x,y,z\n1,2,3\n4,5,\n', { dimension: 2 })
  expect(sketch).toMatchObject({ points: [1, 2, 4, 5], pointValues: [[3, NaN]] })
})

test('the one other column of numbers is the value', () => {
  expect(read('a.csv', 'id,temperature,x,y\n1,20.5,0,1\n2,21,2,3\n').sketch.pointValues).toEqual([[20.5, 21]])
})

test('an .xyz file starts with its coordinates, even if x counts up', () => {
  expect(read('a.xyz', '1 1 1\n2 4 8\n3 9 27\n').sketch.points).toEqual([1, 1, 1, 2, 4, 8, 3, 9, 27])
  expect(read('a.xyz', '.5 1 2 255 0 0\n3 4 5 0 255 0\n').sketch.points).toEqual([0.5, 1, 2, 3, 4, 5])
  expect(read('a.xyz', '2\nwater\nO 0 0 1\nH 0 2 0\n').sketch.points).toEqual([0, 0, 1, 0, 2, 0])
  expect(refusal('a.xyz', '3\n0 0 1\n0 2 0\n').code).toBe('truncatedFile')
})

test('decimal commas between spaces are not taken for grouped thousands', () => {
  expect(read('a.txt', '10,5 200,25\n11,5 300,75\n').sketch.points).toEqual([10.5, 200.25, 11.5, 300.75])
})

test('a wide grid is not taken for ids', () => {
  const rows = Array.from({ length: 600 }, (_, i) => `${i % 300},${Math.floor(i / 300)},7`)
  expect(read('grid.csv', rows.join('\n')).sketch.dimension).toBe(3)
})

test('a decimal comma far down the table settles those before it', () => {
  expect(read('a.txt', `${'1,234\t2\n'.repeat(500)}0,5\t2\n`).sketch.points[0]).toBe(1.234)
})

test.each([
  ['1,234\t5,678\n2,345\t6,789\n', '--decimal', { decimal: 'point' }, [1234, 5678, 2345, 6789]],
  ['9,2,3,4\n5,6,7,8\n', '--columns', { columns: ['4', '2'] }, [4, 2, 8, 6]],
  ['101,2.5,3\n105,6.5,7\n', '--columns', { columns: ['2', '3'] }, [2.5, 3, 6.5, 7]],
  ['x,y,X\n1,2,3\n', '--columns', { columns: ['3', 'Y'] }, [3, 2]],
])('%j is ambiguous until %s settles it', (text, flag, options, points) => {
  expect(refusal('a.txt', text)).toMatchObject({ code: 'ambiguousTable', message: expect.stringContaining(flag) })
  expect(previewTable(fileOf('a.txt', text)).problem.code).toBe('ambiguousTable')
  expect(previewTable(fileOf('a.txt', text), options).problem).toBeUndefined()
  expect(read('a.txt', text, options).sketch.points).toEqual(points)
})

test('a preview shows the header, the first rows and the columns chosen', () => {
  expect(previewTable(fileOf('a.csv', 'Title\nlat;lon\n1,5;2\n'))).toEqual({
    separator: 'semicolon',
    decimal: 'comma',
    header: ['lat', 'lon'],
    rows: [['1,5', '2']],
    columns: [1, 0],
  })
})

test.each([
  ['x,y\n1,2\n3,abc\n', 3, '"abc"'],
  ['x,y\nabc,def\n1,2\n', 2, '"abc"'],
  ['1,abc\n3,4\n5,6\n', 1, '"abc"'],
  ['x,y\n1,2\n3,\n5,6\n', 3, 'empty'],
  ['x,y\n1,2\nNaN,4\n', 3, 'finite'],
  ['x,y\n1,2\n#N/A,4\n', 3, '#N/A'],
  ['x,y\n1,5,2,5\n3,5,4,5\n', 2, 'decimals'],
  ['x;y\n1.5;2\n3,5;4\n', 3, '--decimal'],
  ['x y w\n1 2 3\n4 6\n7 8 9\n', 3, '2 cells'],
  ['x,y,name\n1,2,a\n3,4,b\n5,6', 4, 'middle of a row'],
  ['x,y,name\n1,2,"a\nb"\n3,4,"c', 4, 'quote'],
  ['just\nsome words\n', 2, 'no rows'],
])('%j is refused at line %i', (text, line, cause) => {
  expect(refusal('a.csv', text)).toMatchObject({ line, message: expect.stringContaining(cause) })
})

test('queries are read by name, by place or not at all', () => {
  const queries = (text) => [...readColumns(fileOf('q.csv', text), ['x1', 'y1', 'x2', 'y2'])]
  expect(queries('length;X2;Y2;X1;Y1\n9;3;4,5;1;2\n')).toEqual([1, 2, 3, 4.5])
  expect(queries('lat1,lon1,lat2,lon2\n2,1,4,3\n')).toEqual([1, 2, 3, 4])
  expect(queries('1 2 3 4')).toEqual([1, 2, 3, 4])
  expect(queries('x1,y1,x2,y2\n')).toEqual([])
  expect(() => queries('x1,y1,x2,w\n1,2,3,4\n')).toThrow('no columns are named for y2')
})
