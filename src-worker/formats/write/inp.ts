// The model part of an Abaqus or CalculiX input deck, for a user's own deck to take in with *INCLUDE.
import { encodeText, rows, type Pieces, type RowWriter } from '../../bytes/textStream'
import { cellCount, pointCount, type Mesh } from '../../geometry/mesh'
import type { Writing } from '../format'
import { cellOfSide, facetSides, sidesPerCell, type FacetSides } from '../mesh/cellSides'
import { elementKind, ownOrder } from '../mesh/elements'
import { groupElements, identifier, type Group, type Grouping, type LabelRules } from '../mesh/groups'
import { withoutUnusedPoints } from '../mesh/trimMesh'
import { putNodes } from './elementRows'

/** CalculiX reads no further, and takes what it has read for the whole number. */
const NUMBER_WIDTH = 20
const ENTRIES_A_LINE = 16

const RULES: LabelRules = { format: '.inp', fillGaps: true, fitName: identifier, reserved: ['NALL', 'EALL'] }

function putCoordinate(row: RowWriter, value: number): void {
  const start = row.length
  row.number(value)
  for (let digits = 16; row.length - start - 1 > NUMBER_WIDTH; digits--) {
    row.length = start
    row.word(value.toExponential(digits - 1).replace('e+', 'e'))
  }
}

function* idList(heading: string, ids: Uint32Array): Pieces {
  yield `${heading}\n`
  const write = (row: RowWriter, i: number): void => {
    row.whole(ids[i] + 1)
    if ((i + 1) % ENTRIES_A_LINE === 0 || i === ids.length - 1) row.end()
  }
  yield rows(ids.length, write, ',')
}

function nodesOf({ members, nodes, kind }: Group): Uint32Array {
  const found = new Set<number>()
  for (const member of members) for (let i = 0; i < kind.nodes; i++) found.add(nodes[member * kind.nodes + i])
  return Uint32Array.from(found).sort()
}

function* deck(mesh: Mesh, { cells, facets, points }: Grouping, sides: FacetSides): Pieces {
  const { dimension } = mesh
  const order = ownOrder(elementKind(dimension, mesh.order))
  const writeNode = (row: RowWriter, point: number): void => {
    row.whole(point + 1)
    for (let axis = 0; axis < 3; axis++)
      putCoordinate(row, axis < dimension ? mesh.points[point * dimension + axis] : 0)
    row.end()
  }
  yield '** Meshwright mesh\n*NODE, NSET=NALL\n'
  yield rows(pointCount(mesh), writeNode, ',')
  yield `*ELEMENT, TYPE=${dimension === 2 ? 'CPS' : 'C3D'}${order.length}, ELSET=EALL\n`
  yield rows(cellCount(mesh), (row, cell) => putNodes(row.whole(cell + 1), mesh.cells, cell, order, 1).end(), ',')
  for (const { name, members } of cells) yield* idList(`*ELSET, ELSET=${name}`, members)
  for (const group of [...facets, ...points]) yield* idList(`*NSET, NSET=${group.name}`, nodesOf(group))
  for (const { name, members } of facets) {
    const writeSide = (row: RowWriter, i: number): void => {
      const side = sides.first[members[i]]
      row.whole(cellOfSide(mesh, side) + 1)
      row
        .text('S')
        .whole((side % sidesPerCell(mesh)) + 1)
        .end()
    }
    yield `*SURFACE, NAME=${name}, TYPE=ELEMENT\n`
    yield rows(members.length, writeSide, ',')
  }
}

export function writeInp(whole: Mesh): Writing {
  const mesh = withoutUnusedPoints(whole)
  const sides = facetSides(mesh)
  const grouping = groupElements(mesh, RULES, sides)
  return { files: [{ chunks: encodeText(deck(mesh, grouping, sides)) }], warnings: grouping.warnings }
}
