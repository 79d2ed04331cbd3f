// VTK's XML unstructured grid.
import type { XmlElement } from '@rgrove/parse-xml'
import type { Mesh } from '../../../geometry/mesh'
import type { SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { ELEMENT_KINDS, elementKind, ownOrder } from '../../mesh/elements'
import { quoted } from '../../refusals'
import { MeshBuilder, unsupportedElement } from './meshBuilder'
import { childrenNamed, holdsNumbers, VtkXml } from './vtuArrays'

const OTHER_SHAPES: Record<number, string> = {
  7: 'a polygon',
  9: 'a quadrangle',
  12: 'a hexahedron',
  13: 'a wedge',
  14: 'a pyramid',
}
const KINDS = new Map(ELEMENT_KINDS.map((kind) => [kind.vtk, { kind, order: ownOrder(kind) }]))

/** VTK has no labels as such. These are the cell arrays that programs keep them in, the likeliest first. */
const LABEL_ARRAYS = ['region', 'gmsh:physical', 'medit:ref', 'CellEntityIds', 'MaterialIds', 'Label', 'label']

const arraysOf = (parent: XmlElement, section: string): XmlElement[] =>
  childrenNamed(childrenNamed(parent, section)[0], 'DataArray')

const named = (arrays: XmlElement[], name: string): XmlElement | undefined =>
  arrays.find(({ attributes }) => attributes.Name === name)

const isScalar = (array: XmlElement): boolean =>
  holdsNumbers(array) && Number(array.attributes.NumberOfComponents ?? 1) === 1

export function readVtu(file: SourceFile): Mesh {
  const xml = new VtkXml(file)
  const [grid] = childrenNamed(xml.root, 'UnstructuredGrid')
  if (!grid)
    throw xml.fault(
      xml.root,
      `expected a VTK UnstructuredGrid but found ${quoted(xml.root.attributes.type ?? xml.root.name)}`,
    )
  const mesh = new MeshBuilder(file.name)
  const pieces = childrenNamed(grid, 'Piece')
  for (const piece of pieces) {
    const firstPoint = mesh.pointCount
    const count = countOf(xml, piece, 'NumberOfPoints')
    checkLimit('points', firstPoint + count, file.name)
    if (count === 0) continue
    readPoints(xml, piece, count, mesh)
    readCells(xml, piece, firstPoint, mesh)
    if (pieces.length === 1) readPointData(xml, piece, mesh)
  }
  readNames(xml, grid, mesh)
  return mesh.build()
}

function countOf(xml: VtkXml, piece: XmlElement, attribute: string): number {
  const text = piece.attributes[attribute] ?? ''
  if (!/^\s*\d+\s*$/.test(text)) throw xml.fault(piece, `${attribute} must be a whole number, not ${quoted(text)}`)
  return Number(text)
}

function readPoints(xml: VtkXml, piece: XmlElement, count: number, mesh: MeshBuilder): void {
  const [array] = arraysOf(piece, 'Points')
  if (!array) throw xml.fault(piece, 'the piece has no points')
  const axes = array.attributes.NumberOfComponents === '2' ? 2 : 3
  const values = xml.numbers(array, axes * count)
  const bad = values.findIndex((value) => !Number.isFinite(value))
  if (bad >= 0) throw xml.fault(array, `point ${Math.floor(bad / axes)} has the coordinate ${values[bad]}`, 'notFinite')
  for (let at = 0; at < values.length; at += axes)
    mesh.xyz.push(values[at], values[at + 1], axes === 3 ? values[at + 2] : 0)
}

function readCells(xml: VtkXml, piece: XmlElement, firstPoint: number, mesh: MeshBuilder): void {
  const count = countOf(xml, piece, 'NumberOfCells')
  if (count === 0) return
  const [typeArray, offsetArray, nodeArray] = ['types', 'offsets', 'connectivity'].map((name) => {
    const array = named(arraysOf(piece, 'Cells'), name)
    if (!array) throw xml.fault(piece, `the piece's cells have no array "${name}"`)
    return array
  })
  const types = xml.numbers(typeArray, count)
  const offsets = xml.numbers(offsetArray, count)
  const nodes = xml.numbers(nodeArray, offsets[count - 1])
  const bad = nodes.find((node) => !(Number.isInteger(node) && node >= 0 && firstPoint + node < mesh.pointCount))
  if (bad !== undefined) throw xml.fault(nodeArray, `a cell uses point ${bad}, and there is no such point`)
  for (let i = 0; i < nodes.length; i++) nodes[i] += firstPoint
  const labelOf = readLabels(xml, piece, count)
  for (let cell = 0, start = 0; cell < count; start = offsets[cell++]) {
    const shape = KINDS.get(types[cell])
    if (!shape)
      throw xml.fault(typeArray, unsupportedElement(types[cell], OTHER_SHAPES[types[cell]]), 'unsupportedContent')
    if (offsets[cell] - start !== shape.kind.nodes || offsets[cell] > nodes.length) {
      throw xml.fault(offsetArray, `cell ${cell} does not have the ${shape.kind.nodes} nodes that its type needs`)
    }
    mesh.add(mesh.listOf(shape.kind), nodes.subarray(start, offsets[cell]), shape.order, labelOf(cell))
  }
}

function readLabels(xml: VtkXml, piece: XmlElement, count: number): (cell: number) => number {
  const arrays = arraysOf(piece, 'CellData').filter(isScalar)
  const [regions, boundaries] = [LABEL_ARRAYS, ['boundary']].map((names) => {
    const array = names.map((name) => named(arrays, name)).find(Boolean)
    return array && xml.numbers(array, count)
  })
  return (cell) => regions?.[cell] || boundaries?.[cell] || 0
}

function readPointData(xml: VtkXml, piece: XmlElement, mesh: MeshBuilder): void {
  const marked = mesh.listOf(elementKind(0, 1))
  for (const array of arraysOf(piece, 'PointData').filter(isScalar)) {
    const values = xml.numbers(array, mesh.pointCount)
    if (array.attributes.Name !== 'marker') mesh.pointValues.push(values)
    else values.forEach((label, point) => label && mesh.add(marked, [point], [0], label))
  }
}

/** A field of two numbers names a label: its number and its dimension. */
function readNames(xml: VtkXml, grid: XmlElement, mesh: MeshBuilder): void {
  for (const array of arraysOf(grid, 'FieldData').filter(isScalar)) {
    const { Name: name, NumberOfTuples: count } = array.attributes
    if (!name || Number(count) !== 2) continue
    const [number, dimension] = xml.numbers(array, 2)
    if (Number.isFinite(number)) mesh.names.push({ dimension, number, name })
  }
}
