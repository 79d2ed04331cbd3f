import type { Mesh } from '../geometry/mesh'
import { serializeProject } from '../project/projectFile'
import type { Sketch } from '../project/sketch/sketch'
import type { Writer } from './format'
import { geoJsonWriter } from './write/geojson'
import { inpWriter } from './write/inp'
import { meditWriter } from './write/medit'
import { msh2Writer, mshWriter } from './write/msh'
import { pngWriter } from './write/png'
import { meshPolyWriter, sketchPolyWriter } from './write/poly'
import { su2Writer } from './write/su2'
import { svgWriter } from './write/svg'
import { eleWriter, nodeWriter } from './write/triangleFiles'
import { vtkWriter, vtuWriter } from './write/vtk'

const projectWriter: Writer<Sketch> = {
  id: 'mwp',
  name: 'Meshwright project',
  extensions: ['mwp'],
  dimensions: [2, 3],
  write: (sketch) => ({ files: [{ chunks: serializeProject(sketch) }], warnings: [] }),
}

/** Of writers that share an extension, the first is the default. */
export const meshWriters: Writer<Mesh>[] = [
  mshWriter,
  msh2Writer,
  vtuWriter,
  vtkWriter,
  inpWriter,
  meditWriter,
  su2Writer,
  eleWriter,
  meshPolyWriter,
  geoJsonWriter,
  svgWriter,
  pngWriter,
]

export const sketchWriters: Writer<Sketch>[] = [projectWriter, sketchPolyWriter, nodeWriter]
