// The package's public face. Whatever is exported here keeps working in every later release.
export type { Label, Mesh } from './geometry/mesh'
export { MeshError, type Problem } from './geometry/problem'
export { triangulate, type PlaneInput } from './project/plane/triangulate'
export { Triangulation } from './project/plane/triangulation'
export type { MeshOptions } from './project/sketch/settings'
export { Tetrahedralization } from './project/space/tetrahedralization'
export { tetrahedralize, type SpaceInput } from './project/space/tetrahedralize'
export { RoutePlanner, type NearNode, type Route, type RouteOptions, type Tour } from './routes/routePlanner'
