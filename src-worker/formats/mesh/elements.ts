// What each format calls a point, a line, a triangle and a tetrahedron, and how it orders their nodes.

export interface ElementKind {
  dimension: number
  order: 1 | 2
  nodes: number
  gmsh: number
  vtk: number
}

export const ELEMENT_KINDS: ElementKind[] = [
  { dimension: 0, order: 1, nodes: 1, gmsh: 15, vtk: 1 },
  { dimension: 1, order: 1, nodes: 2, gmsh: 1, vtk: 3 },
  { dimension: 1, order: 2, nodes: 3, gmsh: 8, vtk: 21 },
  { dimension: 2, order: 1, nodes: 3, gmsh: 2, vtk: 5 },
  { dimension: 2, order: 2, nodes: 6, gmsh: 9, vtk: 22 },
  { dimension: 3, order: 1, nodes: 4, gmsh: 4, vtk: 10 },
  { dimension: 3, order: 2, nodes: 10, gmsh: 11, vtk: 24 },
]

export const elementKind = (dimension: number, order: number): ElementKind =>
  ELEMENT_KINDS[dimension === 0 ? 0 : 2 * dimension + order - 2]

/** Which of our nodes stands at each place of a format's element. Ours is the order of VTK, Abaqus and Medit. */
export type NodeOrder = (kind: ElementKind) => number[]

export const ownOrder: NodeOrder = ({ nodes }) => Array.from({ length: nodes }, (_, node) => node)

export const gmshOrder: NodeOrder = (kind) => (kind.nodes === 10 ? [0, 1, 2, 3, 4, 5, 6, 7, 9, 8] : ownOrder(kind))

/** Triangle puts each mid-side node opposite its corner; TetGen has an order of its own. */
export const triangleOrder: NodeOrder = (kind) =>
  ({ 6: [0, 1, 2, 4, 5, 3], 10: [0, 1, 2, 3, 9, 7, 4, 5, 8, 6] })[kind.nodes] ?? ownOrder(kind)

/** SU2 wants a boundary's triangles to face into the mesh. */
export const su2FacetOrder: NodeOrder = (kind) => (kind.dimension === 2 ? [0, 2, 1] : ownOrder(kind))

/** Along a line or around a triangle, through the mid-side nodes. */
export const outlineOrder: NodeOrder = (kind) =>
  kind.order === 1 ? ownOrder(kind) : kind.dimension === 1 ? [0, 2, 1] : [0, 3, 1, 4, 2, 5]
