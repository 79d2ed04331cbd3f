import { readColumns } from '../../../src-worker/formats/read/table/columns'
import type { Mesh } from '../../../src-worker/geometry/mesh'
import { MeshError } from '../../../src-worker/geometry/problem'
import type { Vec2 } from '../../../src-worker/geometry/vector'
import { meshForRoutes } from '../../../src-worker/project/routeMesh'
import { makeSketch, type Routing } from '../../../src-worker/project/sketch/sketch'
import { refuseInvalid } from '../faults'
import { openInput, readSource } from '../input'
import type { Terminal } from '../terminal'
import type { MapFlags } from './commands'

interface OpenMap {
  mesh: Mesh
  /** As saved, if the input is a project. */
  routing: Routing
  /** The files read. */
  paths: string[]
}

export function openMap(path: string, flags: MapFlags, terminal: Terminal): OpenMap {
  const source = readSource(path, flags)
  const { paths } = source
  if (source.kind === 'mesh') {
    refuseInvalid(source.mesh, path)
    terminal.warn(source.mesh.warnings)
    if (flags.walls) source.mesh.facetWalls.fill(1)
    return { mesh: source.mesh, routing: makeSketch().routing, paths }
  }
  const { sketch, warnings } = source
  if (sketch.dimension === 3) {
    const message = `${path} is in space, and routes are in the plane. --dimension 2 takes z as a value.`
    throw new MeshError('notPlane', message, { file: path })
  }
  terminal.warn(warnings)
  const routing = { ...sketch.routing, walls: flags.walls ?? sketch.routing.walls }
  const mesh = meshForRoutes({ ...sketch, routing }, terminal.progress)
  terminal.warn(mesh.warnings)
  return { mesh, routing, paths }
}

/** The points of a table, row after row. `names` holds an x and a y column for each point of a row. */
export function readPoints(path: string, names: string[], flags: MapFlags): Vec2[] {
  const { separator, decimal } = flags
  // A list of another length is meant for the INPUT.
  const columns = flags.columns?.length === names.length ? flags.columns : undefined
  const numbers = readColumns(openInput(path), names, { separator, decimal, columns })
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]])
}
