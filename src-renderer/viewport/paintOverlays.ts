// What is drawn about the mesh: numbers, circles, problems and replays.
import { nodesPerCell, nodesPerFacet, type Mesh } from '../../src-worker/geometry/mesh'
import type { Problem } from '../../src-worker/geometry/problem'
import type { Replay, ReplayStep } from '../../src-worker/geometry/replay'
import type { Vec2 } from '../../src-worker/geometry/vector'
import { circumcentre, distance } from '../editing/planeGeometry'
import { cellAt, cornersOf } from '../plane/cells'
import type { Painter } from './painter'
import { contains, toPixels, visibleBounds } from './view'

const NUMBER_BOX_PX: Vec2 = [34, 16]
const MOST_MARKS = 2000
const MOST_VORONOI_EDGES = 100_000
const SMALLEST_NODED_CELL_PX = 14

/** From 1, in the mesh's order. Where numbers would overlap, the lowest is shown. */
export function paintVertexNumbers(painter: Painter, { points }: Mesh): void {
  const visible = visibleBounds(painter.view)
  const taken = new Set<number>()
  const boxOf = (x: number, y: number): number =>
    Math.floor((2 * x) / NUMBER_BOX_PX[0]) + 4096 * Math.floor((2 * y) / NUMBER_BOX_PX[1])
  for (let i = 0, number = 0; i < points.length; i += 2) {
    if (!Number.isNaN(points[i])) number++
    if (!contains(visible, points[i], points[i + 1])) continue
    const at: Vec2 = [points[i], points[i + 1]]
    const box = boxOf(...toPixels(painter.view, at))
    if (taken.has(box)) continue
    for (const row of [-4096, 0, 4096]) for (const column of [-1, 0, 1]) taken.add(box + row + column)
    painter.text(at, String(number), painter.palette.text, [5, -5])
  }
}

/** Left out until the view is close enough for it to be more than a blur. */
export function paintVoronoi(painter: Painter, edges: Float64Array): void {
  const visible = visibleBounds(painter.view)
  let count = 0
  for (let i = 0; i < edges.length; i += 4) {
    if (contains(visible, edges[i], edges[i + 1]) && ++count > MOST_VORONOI_EDGES) return
  }
  painter.lines(edges, { stroke: painter.palette.overlay, opacity: 0.85 })
}

/** Cells draw only the inner half of each edge, which is ragged where no segment covers it. */
export function paintHull(painter: Painter, mesh: Mesh): void {
  const ends = mesh.order === 2 ? mesh.facets.filter((_, i) => i % nodesPerFacet(mesh) < 2) : mesh.facets
  painter.edges(mesh.points, ends, { stroke: painter.palette.cellEdge, width: 1.4 })
}

/** The nodes on the edges of a second-order mesh, wherever the cells are large enough to show them. */
export function paintEdgeNodes(painter: Painter, mesh: Mesh): void {
  const { points, cells } = mesh
  const visible = visibleBounds(painter.view)
  const shortest = SMALLEST_NODED_CELL_PX / 2 / painter.view.scale
  const places: number[] = []
  for (let first = 0; first < cells.length; first += nodesPerCell(mesh)) {
    for (let side = 0; side < 3; side++) {
      const [corner, node] = [2 * cells[first + side], 2 * cells[first + side + 3]]
      if (!contains(visible, points[node], points[node + 1])) continue
      const half = Math.hypot(points[node] - points[corner], points[node + 1] - points[corner + 1])
      if (half > shortest) places.push(points[node], points[node + 1])
    }
  }
  painter.squares(places, 3, painter.palette.cellEdge)
}

export function paintCircumcircle(painter: Painter, mesh: Mesh, at: Vec2): void {
  const cell = cellAt(mesh, at)
  if (cell === undefined) return
  const corners = cornersOf(mesh, cell)
  const centre = circumcentre(...corners)
  const colour = painter.palette.overlay
  painter.polygon(corners, { fill: colour, opacity: 0.25 })
  painter.circle(centre, distance(centre, corners[0]), { stroke: colour, width: 1.5 })
  painter.cross(centre, 3, { stroke: colour, width: 1.5 })
}

/** Rings a cell, so that it can be found however small or thin it is. */
export function paintCellMarker(painter: Painter, mesh: Mesh, cell: number): void {
  painter.polygon(cornersOf(mesh, cell), { stroke: painter.palette.selection, width: 2.5 })
}

export function paintProblem(painter: Painter, { at }: Problem, emphasis: 'focus' | 'standing'): void {
  const visible = visibleBounds(painter.view, 20)
  const stroke = painter.palette.danger
  for (const [x, y] of at.filter(([x, y]) => contains(visible, x, y)).slice(0, MOST_MARKS)) {
    if (emphasis === 'focus') painter.dot([x, y], 14, { fill: stroke, opacity: 0.18 })
    painter.dot([x, y], emphasis === 'focus' ? 14 : 8, { stroke, width: 1.8 })
  }
}

export function paintReplay(painter: Painter, { points }: Replay, edges: number[], step: ReplayStep | undefined): void {
  const { palette } = painter
  painter.edges(points, edges, { stroke: palette.cellEdge, width: 1.1 })
  if (points.length < 2 * MOST_MARKS) painter.squares(points, 4, palette.sketch)
  if (!step) return
  painter.edges(points, step.focus, { stroke: palette.selection, width: 7, opacity: 0.45 })
  painter.edges(points, step.removed, { stroke: palette.danger, width: 2, dash: [4, 5] })
  painter.edges(points, step.added, { stroke: palette.success, width: 2.8 })
}
