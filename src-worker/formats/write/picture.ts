// What the SVG and the PNG of a plane mesh both show: regions in pale colours, thin edges, and heavier facets.
import { cellCount, facetCount, type Mesh } from '../../geometry/mesh'
import { boundsOf } from '../../geometry/vector'
import { elementKind } from '../mesh/elements'
import { groupElements, type Group } from '../mesh/groups'
import { withoutUnusedPoints } from '../mesh/trimMesh'

export interface Layer extends Pick<Group, 'kind' | 'nodes' | 'members'> {
  /** As #rrggbb. */
  fill?: string
  stroke: string
  strokeWidth: number
  /** The labelled group that it shows, if it shows one. */
  group?: Group
}

export interface Picture {
  width: number
  height: number
  /** x and y of each node in pixels, y down. Viewers hold coordinates as floats, too coarse for a map's own. */
  pixels: Float64Array
  /** From the back to the front. */
  layers: Layer[]
}

const LONG_SIDE_PX = 1600
const MARGIN_PX = 16

/** After Paul Tol's colour-blind-safe schemes. */
const REGION_COLOURS = ['#bbccee', '#ccddaa', '#ffcccc', '#eeeebb', '#cceeff', '#e3cce3', '#dddddd']
const BOUNDARY_COLOURS = ['#0077bb', '#cc3311', '#009988', '#ee7733', '#aa3377', '#332288']
const PLAIN_COLOUR = '#e4ecf7'
const EDGE_COLOUR = '#44546a'
const OUTLINE_COLOUR = '#1b2430'

export function pictureOf(whole: Mesh): Picture {
  const mesh = withoutUnusedPoints(whole)
  const { min, max } = boundsOf(mesh.points, 2)
  const scale = (LONG_SIDE_PX - 2 * MARGIN_PX) / Math.max(max[0] - min[0], max[1] - min[1])
  const [width, height] = [0, 1].map((axis) => Math.round((max[axis] - min[axis]) * scale) + 2 * MARGIN_PX)
  const pixels = mesh.points.map((value, i) => MARGIN_PX + scale * (i % 2 === 0 ? value - min[0] : max[1] - value))
  // Edges thin out as cells shrink, or a fine mesh would be solid ink.
  const edgeWidth = Math.min(1, Math.round((100 * Math.sqrt((width * height) / cellCount(mesh))) / 12) / 100 || 0.01)
  const { cells, facets } = groupElements(mesh, { format: 'a picture' })
  const regions = cells.map((group, i): Layer => {
    const colour =
      group.label === 0 ? { fill: PLAIN_COLOUR } : { fill: REGION_COLOURS[i % REGION_COLOURS.length], group }
    return { ...group, ...colour, stroke: EDGE_COLOUR, strokeWidth: edgeWidth }
  })
  const outline: Layer = {
    kind: elementKind(1, mesh.order),
    nodes: mesh.facets,
    members: Uint32Array.from({ length: facetCount(mesh) }, (_, facet) => facet),
    stroke: OUTLINE_COLOUR,
    strokeWidth: 1.5,
  }
  const boundaries = facets.map((group, i): Layer => ({
    ...group,
    group,
    stroke: BOUNDARY_COLOURS[i % BOUNDARY_COLOURS.length],
    strokeWidth: 2.5,
  }))
  return { width, height, pixels, layers: [...regions, outline, ...boundaries] }
}
