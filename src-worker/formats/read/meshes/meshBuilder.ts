// Gathers the nodes and elements of a foreign file, and makes of them a mesh that keeps the promises of `Mesh`.
import { makeMesh, nodesPerCell, nodesPerFacet, type Dimension, type Label, type Mesh } from '../../../geometry/mesh'
import type { Problem } from '../../../geometry/problem'
import { boundsOf, diagonalOf } from '../../../geometry/vector'
import { cellAreas } from '../../../planar/cellMeasures'
import { cellVolumes } from '../../../volume/cellMeasures'
import { cellOfSide, facetSides, NONE, nodeOfSide, twinSides } from '../../mesh/cellSides'
import type { ElementKind } from '../../mesh/elements'
import { faultInFile, warningInFile } from '../../refusals'

interface ElementList {
  /** Points counted from 0, in our order. */
  nodes: number[]
  labels: number[]
  /** The piece of the model that each was made on, where the file says; otherwise its label. */
  patches: number[]
}

/** How far a plane mesh may stray from its plane, as a share of its diagonal. CAD kernels leave such noise. */
const FLATNESS = 1e-9

/** Swaps two corners, and the mid-side nodes with them. */
const MIRRORED = { 2: [0, 2, 1, 5, 4, 3], 3: [0, 2, 1, 3, 6, 5, 4, 7, 9, 8] }

export class MeshBuilder {
  /** Three coordinates a point, whatever the dimension. */
  readonly xyz: number[] = []
  readonly pointValues: Float64Array[] = []
  readonly names: { dimension: number; number: number; name: string }[] = []
  readonly warnings: Problem[] = []
  private readonly lists = new Map<ElementKind, ElementList>()

  constructor(private readonly file: string) {}

  get pointCount(): number {
    return this.xyz.length / 3
  }

  listOf(kind: ElementKind): ElementList {
    const list = this.lists.get(kind) ?? { nodes: [], labels: [], patches: [] }
    this.lists.set(kind, list)
    return list
  }

  /** Adds an element whose nodes are in a format's `order`. */
  add(list: ElementList, nodes: ArrayLike<number>, order: number[], label: number, patch = label): void {
    const start = list.nodes.length
    for (let i = 0; i < order.length; i++) list.nodes.push(0)
    for (let i = 0; i < order.length; i++) list.nodes[start + order[i]] = nodes[i]
    list.labels.push(label)
    list.patches.push(patch)
  }

  warn(code: string, cause: string): void {
    this.warnings.push(warningInFile(this.file, cause, code))
  }

  build(): Mesh {
    const [kind, cells] = this.cells()
    const dimension = kind.dimension as Dimension
    const pointLabels = new Int32Array(this.pointCount)
    for (const [, { nodes, labels }] of this.listsIn(0)) nodes.forEach((point, i) => (pointLabels[point] ||= labels[i]))
    const kinds: Record<number, Label['of']> = { [dimension]: 'cell', [dimension - 1]: 'facet', 0: 'point' }
    const mesh = makeMesh({
      dimension,
      order: kind.order,
      points: dimension === 3 ? new Float64Array(this.xyz) : this.planePoints(cells.nodes),
      cells: new Uint32Array(cells.nodes),
      cellLabels: new Float64Array(cells.labels),
      pointLabels,
      pointValues: this.pointValues,
      labels: this.names.flatMap(({ dimension, number, name }) =>
        kinds[dimension] ? { of: kinds[dimension], number, name } : [],
      ),
      warnings: this.warnings,
    })
    this.turnReversedPatches(mesh, cells.patches)
    return { ...mesh, ...this.facetsOf(mesh) }
  }

  private listsIn(dimension: number): [ElementKind, ElementList][] {
    return [...this.lists].filter(([kind, { labels }]) => kind.dimension === dimension && labels.length > 0)
  }

  private cells(): [ElementKind, ElementList] {
    const found = this.listsIn(3).length > 0 ? this.listsIn(3) : this.listsIn(2)
    if (found.length === 1) return found[0]
    if (found.length > 1) throw faultInFile(this.file, 'it mixes cells of first and second order', 'unsupportedContent')
    const hint = this.names.length > 0 ? '. Gmsh saves only the elements that are in a physical group' : ''
    throw faultInFile(this.file, `it holds no triangles or tetrahedra${hint}`, 'noCells')
  }

  /** Drops the coordinate that is the same all over the cells: z if it is, or else y or x. */
  private planePoints(used: number[]): Float64Array {
    const { xyz } = this
    const inUse = new Float64Array(xyz.length).fill(NaN)
    const isUsed = new Uint8Array(this.pointCount)
    for (let i = 0; i < used.length; i++) isUsed[used[i]] = 1
    for (let i = 0; i < xyz.length; i++) if (isUsed[(i / 3) | 0]) inUse[i] = xyz[i]
    const bounds = boundsOf(inUse, 3)
    const flat = [2, 1, 0].find((axis) => bounds.max[axis] - bounds.min[axis] <= FLATNESS * diagonalOf(bounds))
    if (flat === undefined) {
      const cause =
        'its triangles make a surface in space, and it has no tetrahedra; only plane and solid meshes are read'
      throw faultInFile(this.file, cause, 'unsupportedContent')
    }
    if (flat !== 2 || Math.abs(bounds.min[2]) > FLATNESS * diagonalOf(bounds)) {
      this.warn(
        'coordinateDropped',
        `the mesh lies in the plane ${'xyz'[flat]} = ${bounds.min[flat]}, and is read by its other two coordinates`,
      )
    }
    const points = new Float64Array(2 * this.pointCount)
    for (let i = 0, at = 0; i < xyz.length; i++) if (i % 3 !== flat) points[at++] = xyz[i]
    return points
  }

  /** A whole surface that faces down is a matter of convention. Single reversed cells stay, as the faults they are. */
  private turnReversedPatches(mesh: Mesh, patches: number[]): void {
    const measures = mesh.dimension === 2 ? cellAreas(mesh) : cellVolumes(mesh)
    const upright = new Set<number>()
    for (let cell = 0; cell < measures.length; cell++) if (measures[cell] >= 0) upright.add(patches[cell])
    const stride = nodesPerCell(mesh)
    let turned = 0
    for (let cell = 0; cell < measures.length; cell++) {
      if (measures[cell] >= 0 || upright.has(patches[cell])) continue
      const nodes = mesh.cells.slice(cell * stride, (cell + 1) * stride)
      for (let i = 0; i < stride; i++) mesh.cells[cell * stride + i] = nodes[MIRRORED[mesh.dimension][i]]
      turned++
    }
    if (turned > 0)
      this.warn('cellsReoriented', `whole regions are negatively oriented, so ${turned} cells were turned over`)
  }

  /** The boundary, the borders between regions, and whatever else the file labels. */
  private facetsOf(mesh: Mesh): Pick<Mesh, 'facets' | 'facetLabels' | 'facetWalls'> {
    const labelOfSide = this.labelledSides(mesh)
    const twins = twinSides(mesh)
    const regionAt = (side: number): number => mesh.cellLabels[cellOfSide(mesh, side)]
    const sides = [...labelOfSide.keys()]
    for (let side = 0; side < twins.length; side++) {
      const twin = twins[side]
      const isFacet = twin === NONE || (side < twin && regionAt(side) !== regionAt(twin))
      if (isFacet && !labelOfSide.has(side) && !labelOfSide.has(twin)) sides.push(side)
    }
    const stride = nodesPerFacet(mesh)
    return {
      facets: new Uint32Array(sides.length * stride).map((_, i) =>
        nodeOfSide(mesh, sides[(i / stride) | 0], i % stride),
      ),
      facetLabels: Int32Array.from(sides, (side) => labelOfSide.get(side) ?? 0),
      facetWalls: Uint8Array.from(sides, (side) => (twins[side] === NONE ? 1 : 0)),
    }
  }

  private labelledSides(mesh: Mesh): Map<number, number> {
    const corners: number[] = []
    const labels: number[] = []
    for (const [kind, list] of this.listsIn(mesh.dimension - 1)) {
      list.labels.forEach((label, element) => {
        if (label === 0) return
        for (let i = 0; i < nodesPerFacet(mesh); i++) corners.push(list.nodes[element * kind.nodes + (i % kind.nodes)])
        labels.push(label)
      })
    }
    const { first } = facetSides({ ...mesh, facets: new Uint32Array(corners) })
    const labelOfSide = new Map<number, number>()
    first.forEach((side, facet) => side !== NONE && labelOfSide.set(side, labels[facet]))
    const stray = labels.length - labelOfSide.size
    if (stray > 0)
      this.warn('strayFacets', `${stray} labelled facets repeat another or lie on no cell, and were left out`)
    return labelOfSide
  }
}

/** Why an element of some other shape is refused. */
export const unsupportedElement = (type: number, name = 'an element'): string =>
  `there is ${name} of type ${type}; only triangles and tetrahedra of first or second order are read`
