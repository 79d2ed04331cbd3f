// The table of formats. A new one is a file under read/ or write/, and a row here.
import type { Dimension, Mesh } from '../geometry/mesh'
import type { Sketch } from '../project/sketch/sketch'
import type { ReadSketch, SourceFile, Write } from './format'
import { readDxf } from './read/dxf/dxf'
import { readGeoJson } from './read/maps/geojson'
import { readRosMap } from './read/maps/rosMap'
import { readShapefile } from './read/maps/shapefile'
import { readWkt } from './read/maps/wkt'
import { readEle } from './read/meshes/ele'
import { readMsh } from './read/meshes/msh'
import { readVtu } from './read/meshes/vtu'
import { readProject } from './read/project'
import { readObj } from './read/solids/obj'
import { readOff } from './read/solids/off'
import { readPly } from './read/solids/ply'
import { readStl } from './read/solids/stl'
import { readSvg } from './read/svg/svg'
import { readPointTable } from './read/table/points'
import { readNode } from './read/triangle/nodes'
import { readPoly, readSmesh } from './read/triangle/poly'
import { writeGeoJson } from './write/geojson'
import { writeInp } from './write/inp'
import { writeMedit } from './write/medit'
import { writeMsh2, writeMsh4 } from './write/msh'
import { writePng } from './write/png'
import { writeMeshPoly, writeSketchPoly } from './write/poly'
import { writeProject } from './write/project'
import { writeRoutesCsv, writeRoutesGeoJson, writeRoutesSvg, type RouteMap } from './write/routes'
import { writeSu2 } from './write/su2'
import { objWriters, offWriters, stlWriters } from './write/surfaces'
import { writeSvg } from './write/svg'
import { writeEle, writeNode } from './write/triangleFiles'
import { writeVtk, writeVtu } from './write/vtk'

export interface Format {
  name: string
  /** In lower case, with no dot. All are read; the first is the one written. */
  extensions: string[]
  /** Its first extension, unless an earlier row has that too. */
  id?: string
  /** The one dimension that its writers can hold, if they cannot hold both. */
  only?: Dimension
  /** Reads something to mesh. */
  readSketch?: ReadSketch
  /** Reads a finished mesh. */
  readMesh?: (file: SourceFile) => Mesh
  writeSketch?: Write<Sketch>
  writeMesh?: Write<Mesh>
  writeRoutes?: Write<RouteMap>
}

// prettier-ignore
export const FORMATS: Format[] = [
  { name: 'Meshwright project', extensions: ['mwp'], readSketch: readProject, writeSketch: writeProject },

  { name: 'Gmsh MSH 4.1', extensions: ['msh'], readMesh: readMsh, writeMesh: writeMsh4 },
  { name: 'Gmsh MSH 2.2', extensions: ['msh'], id: 'msh2', writeMesh: writeMsh2 },
  { name: 'VTK unstructured grid', extensions: ['vtu'], readMesh: readVtu, writeMesh: writeVtu },
  { name: 'Legacy VTK', extensions: ['vtk'], writeMesh: writeVtk },
  { name: 'Abaqus or CalculiX', extensions: ['inp'], writeMesh: writeInp },
  { name: 'Medit or FreeFEM', extensions: ['mesh'], writeMesh: writeMedit },
  { name: 'SU2', extensions: ['su2'], writeMesh: writeSu2 },

  { name: 'Triangle or TetGen mesh', extensions: ['ele'], readMesh: readEle, writeMesh: writeEle },
  { name: 'Triangle outline or TetGen solid', extensions: ['poly'],
    readSketch: readPoly, writeSketch: writeSketchPoly, writeMesh: writeMeshPoly },
  { name: 'Triangle or TetGen points', extensions: ['node'], readSketch: readNode, writeSketch: writeNode },
  { name: 'TetGen surface', extensions: ['smesh'], readSketch: readSmesh },

  { name: 'GeoJSON', extensions: ['geojson', 'json', 'geojsonl', 'geojsons'], only: 2,
    readSketch: readGeoJson, writeMesh: writeGeoJson, writeRoutes: writeRoutesGeoJson },
  { name: 'Shapefile', extensions: ['shp', 'zip'], readSketch: readShapefile },
  { name: 'Well-known text', extensions: ['wkt', 'ewkt'], readSketch: readWkt },
  { name: 'ROS occupancy map', extensions: ['yaml', 'yml'], readSketch: readRosMap },

  { name: 'DXF drawing', extensions: ['dxf'], readSketch: readDxf },
  { name: 'SVG picture', extensions: ['svg', 'svgz'], only: 2,
    readSketch: readSvg, writeMesh: writeSvg, writeRoutes: writeRoutesSvg },
  { name: 'PNG picture', extensions: ['png'], only: 2, writeMesh: writePng },
  { name: 'Table of points', extensions: ['csv', 'tsv', 'txt', 'xyz', 'pts', 'dat'], only: 2,
    readSketch: readPointTable, writeRoutes: writeRoutesCsv },

  { name: 'STL', extensions: ['stl'], only: 3, readSketch: readStl, ...stlWriters },
  { name: 'Wavefront OBJ', extensions: ['obj'], only: 3, readSketch: readObj, ...objWriters },
  { name: 'OFF', extensions: ['off'], only: 3, readSketch: readOff, ...offWriters },
  { name: 'PLY', extensions: ['ply'], readSketch: readPly },
]

export interface Writer<Content> {
  id: string
  name: string
  extensions: [string]
  dimensions: Dimension[]
  write: Write<Content>
}

function writersOf<Content>(column: (format: Format) => Write<Content> | undefined): Writer<Content>[] {
  return FORMATS.flatMap((format) => {
    const { name, extensions, id = extensions[0], only } = format
    const write = column(format)
    return write ? { id, name, extensions: [extensions[0]], dimensions: only ? [only] : [2, 3], write } : []
  })
}

// The table's columns.
export const sketchReaders = FORMATS.filter(({ readSketch }) => readSketch)
export const meshReaders = FORMATS.filter(({ readMesh }) => readMesh)
export const sketchWriters = writersOf(({ writeSketch }) => writeSketch)
export const meshWriters = writersOf(({ writeMesh }) => writeMesh)
export const routeWriters = writersOf(({ writeRoutes }) => writeRoutes)
