// VTK's unstructured grid, as XML (.vtu) and in the legacy format (.vtk). Labelled facets follow the cells as cells
// of their own, and each name is a field that holds its label's number and dimension, as meshio has it.
import { encodeText, rows, type Pieces } from '../../bytes/textStream'
import { pointCount, type Mesh } from '../../geometry/mesh'
import type { Writing } from '../format'
import { groupElements, isWhole, printable, sizeOf, type Group } from '../mesh/groups'
import { withoutUnusedPoints } from '../mesh/trimMesh'
import { elementRows, valueName, xyzRows } from './elementRows'
import { escapeXml } from './xml'

interface DataArray {
  name: string
  whole: boolean
  values: Pieces
}

interface Grid {
  mesh: Mesh
  /** The cells, then the labelled facets. */
  elements: Group[]
  names: DataArray[]
  pointData: DataArray[]
  cellData: DataArray[]
}

type ValueArrays = (name: string, values: Float64Array) => DataArray[]

const asTheyAre: ValueArrays = (name, values) => [{ name, whole: false, values: column(values) }]

/** VTK gives up on a legacy text file at the first NaN, so 0 stands in and a second array says where. */
const withMask: ValueArrays = (name, values) => {
  if (values.every(Number.isFinite)) return asTheyAre(name, values)
  const filled = values.map((value) => (Number.isFinite(value) ? value : 0))
  const missing = values.map((value) => (Number.isFinite(value) ? 0 : 1))
  return [...asTheyAre(name, filled), { name: `${name}_missing`, whole: true, values: column(missing) }]
}

function writeGrid(whole: Mesh, format: string, layout: (grid: Grid) => Pieces, valueArrays: ValueArrays): Writing {
  const mesh = withoutUnusedPoints(whole)
  const { cells, facets, points, warnings } = groupElements(mesh, {
    format,
    fitName: (name) => printable(name).slice(0, 200),
  })
  const elements = [...cells, ...facets]
  const labelsOf = (name: string, of: Group['of']): DataArray => ({
    name,
    whole: elements.every((group) => group.of !== of || isWhole(group.number)),
    values: perElement(elements, (group) => (group.of === of ? group.number : 0)),
  })
  const pointData = mesh.pointValues.flatMap((values, attribute) => valueArrays(valueName(attribute), values))
  if (points.length > 0) pointData.push({ name: 'marker', whole: true, values: column(mesh.pointLabels) })
  const cellData = [labelsOf('region', 'cell'), ...(facets.length > 0 ? [labelsOf('boundary', 'facet')] : [])]
  const names = [...elements, ...points]
    .filter(({ label }) => label !== 0)
    .map(({ name, number, kind }) => ({ name, whole: isWhole(number), values: [`${number} ${kind.dimension}\n`] }))
  return { files: [{ chunks: encodeText(layout({ mesh, elements, names, pointData, cellData })) }], warnings }
}

const column = (values: ArrayLike<number>): Pieces => [rows(values.length, (row, i) => row.number(values[i]).end())]

const perElement = (groups: Group[], value: (group: Group) => number): Pieces =>
  groups.map((group) => rows(group.members.length, (row) => row.number(value(group)).end()))

function* xmlArray(attributes: string, values: Pieces): Pieces {
  yield `<DataArray ${attributes} format="ascii">\n`
  yield* values
  yield '</DataArray>\n'
}

function* xmlSection(tag: string, arrays: DataArray[], more = ''): Pieces {
  if (arrays.length === 0) return
  yield `<${tag}>\n`
  for (const { name, whole, values } of arrays) {
    yield* xmlArray(`type="${whole ? 'Int32' : 'Float64'}" Name="${escapeXml(name)}"${more}`, values)
  }
  yield `</${tag}>\n`
}

function* xmlLayout({ mesh, elements, names, pointData, cellData }: Grid): Pieces {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n'
  yield '<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian">\n<UnstructuredGrid>\n'
  yield* xmlSection('FieldData', names, ' NumberOfTuples="2"')
  yield `<Piece NumberOfPoints="${pointCount(mesh)}" NumberOfCells="${sizeOf(elements)}">\n<Points>\n`
  yield* xmlArray('type="Float64" Name="Points" NumberOfComponents="3"', xyzRows(mesh))
  yield '</Points>\n<Cells>\n'
  yield* xmlArray('type="Int32" Name="connectivity"', elementRows(elements, { base: 0 }))
  let offset = 0
  yield* xmlArray(
    'type="Int32" Name="offsets"',
    perElement(elements, ({ kind }) => (offset += kind.nodes)),
  )
  yield* xmlArray(
    'type="UInt8" Name="types"',
    perElement(elements, ({ kind }) => kind.vtk),
  )
  yield '</Cells>\n'
  yield* xmlSection('PointData', pointData)
  yield* xmlSection('CellData', cellData)
  yield '</Piece>\n</UnstructuredGrid>\n</VTKFile>\n'
}

/** Fields rather than scalars, of which VTK reads only the first unless told otherwise. */
function* legacyFields(heading: string, arrays: DataArray[], count: number): Pieces {
  if (arrays.length === 0) return
  yield `${heading}FIELD FieldData ${arrays.length}\n`
  for (const { name, whole, values } of arrays) {
    yield `${encodeURIComponent(name)} 1 ${count} ${whole ? 'int' : 'double'}\n`
    yield* values
  }
}

function* legacyLayout({ mesh, elements, names, pointData, cellData }: Grid): Pieces {
  const count = sizeOf(elements)
  const numbers = elements.reduce((sum, { members, kind }) => sum + members.length * (kind.nodes + 1), 0)
  yield '# vtk DataFile Version 4.2\nMeshwright mesh\nASCII\nDATASET UNSTRUCTURED_GRID\n'
  yield `POINTS ${pointCount(mesh)} double\n`
  yield* xyzRows(mesh)
  yield `CELLS ${count} ${numbers}\n`
  yield* elementRows(elements, { base: 0, before: (row, { kind }) => row.whole(kind.nodes) })
  yield `CELL_TYPES ${count}\n`
  yield* perElement(elements, ({ kind }) => kind.vtk)
  // Not before the points, where it usually stands: Gmsh would not find them.
  yield* legacyFields('', names, 2)
  yield* legacyFields(`CELL_DATA ${count}\n`, cellData, count)
  yield* legacyFields(`POINT_DATA ${pointCount(mesh)}\n`, pointData, pointCount(mesh))
}

export const writeVtu = (mesh: Mesh): Writing => writeGrid(mesh, 'VTU', xmlLayout, asTheyAre)

export const writeVtk = (mesh: Mesh): Writing => writeGrid(mesh, 'VTK', legacyLayout, withMask)
