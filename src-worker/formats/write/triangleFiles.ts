// Triangle's and TetGen's .node, .ele, .edge and .face, numbered from 1. Every point keeps its place, used or not.
import { encodeText, rows, type Pieces } from '../../bytes/textStream'
import { cellCount, facetCount, nodesPerFacet, type Mesh } from '../../geometry/mesh'
import type { Problem } from '../../geometry/problem'
import { compactSketch, pointSlots, type Sketch } from '../../project/sketch/sketch'
import type { Writing } from '../format'
import { elementKind, triangleOrder } from '../mesh/elements'
import { groupElements } from '../mesh/groups'
import { numberOfEach, putNodes } from './elementRows'

type Points = { dimension: number; points: ArrayLike<number>; pointValues: ArrayLike<number>[] }

function* nodeList({ dimension, points, pointValues }: Points, markers?: ArrayLike<number>): Pieces {
  const count = points.length / dimension
  yield `${count} ${dimension} ${pointValues.length} ${markers ? 1 : 0}\n`
  yield rows(count, (row, point) => {
    row.whole(point + 1)
    for (let axis = 0; axis < dimension; axis++) row.number(points[point * dimension + axis])
    for (let i = 0; i < pointValues.length; i++) row.number(pointValues[i][point] ?? NaN)
    if (markers) row.number(markers[point])
    row.end()
  })
}

/** The list that a .node file is and a .poly opens with, for a sketch with no gaps. */
export function sketchNodeList(sketch: Sketch): Pieces {
  const markers = new Int32Array(pointSlots(sketch))
  for (const [point, { label = 0 }] of sketch.pointDetails) markers[point] = label
  return nodeList(sketch, markers.some(Boolean) ? markers : undefined)
}

function* cellList(mesh: Mesh): Pieces {
  const order = triangleOrder(elementKind(mesh.dimension, mesh.order))
  const hasLabels = mesh.cellLabels.some(Boolean)
  yield `${cellCount(mesh)} ${order.length} ${hasLabels ? 1 : 0}\n`
  yield rows(cellCount(mesh), (row, cell) => {
    putNodes(row.whole(cell + 1), mesh.cells, cell, order, 1)
    if (hasLabels) row.number(mesh.cellLabels[cell])
    row.end()
  })
}

/** Corners alone, at order 2 as well. */
function* facetList(mesh: Mesh, markers: Float64Array): Pieces {
  const stride = nodesPerFacet(mesh)
  yield `${markers.length} 1\n`
  yield rows(markers.length, (row, facet) => {
    row.whole(facet + 1)
    for (let corner = 0; corner < mesh.dimension; corner++) row.whole(mesh.facets[facet * stride + corner] + 1)
    row.number(markers[facet]).end()
  })
}

/** As in Triangle, a node with no marker of its own takes that of a facet it is on; a given label goes first. */
function nodeMarkers(mesh: Mesh, facetMarkers: Float64Array): Int32Array {
  const markers = mesh.pointLabels.slice()
  const stride = nodesPerFacet(mesh)
  for (const source of [mesh.facetLabels, facetMarkers]) {
    mesh.facets.forEach((node, i) => (markers[node] ||= source[Math.floor(i / stride)]))
  }
  return markers
}

export function writeEle(mesh: Mesh): Writing {
  const { facets } = groupElements(mesh, { format: 'Triangle', fillGaps: true })
  const markers = numberOfEach(facets, facetCount(mesh))
  const files = [
    { chunks: encodeText(cellList(mesh)) },
    { extension: 'node', chunks: encodeText(nodeList(mesh, nodeMarkers(mesh, markers))) },
    { extension: mesh.dimension === 2 ? 'edge' : 'face', chunks: encodeText(facetList(mesh, markers)) },
  ]
  return { files, warnings: [] }
}

export function writeNode(sketch: Sketch): Writing {
  const message = 'A .node file holds points alone, so the segments and faces were left out. A .mwp keeps them.'
  const warnings: Problem[] =
    sketch.segments.some(Boolean) || sketch.surface ? [{ code: 'segmentsLeftOut', message, at: [] }] : []
  return { files: [{ chunks: encodeText(sketchNodeList(compactSketch(sketch))) }], warnings }
}
