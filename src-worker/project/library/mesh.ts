import type { Mesh as EngineMesh } from '../../geometry/mesh'

/** Triangles or tetrahedra in flat arrays. Indices count from 0; the label number 0 means no label. */
export type Mesh = Omit<EngineMesh, 'pointLabels' | 'pointValues'>

/** Leaves out what only a file or a project can fill in. */
export const published = ({ pointLabels, pointValues, ...mesh }: EngineMesh): Mesh => mesh
