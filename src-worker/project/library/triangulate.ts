import { checkOptionNames, checkRecord } from '../../geometry/checkArguments'
import { checkOptions, OPTION_NAMES } from '../checkOptions'
import { isSwept, type MeshOptions } from '../sketch/settings'
import { makeSketch, type Seed, type Segment } from '../sketch/sketch'
import { meshSwept } from '../solid/meshSwept'
import { checkGraph, checkPlaces } from '../checkInput'
import { meshPlane } from '../plane/meshPlane'
import { published, type Mesh } from './mesh'

export interface PlaneInput {
  /** x and y of each point. */
  points: ArrayLike<number>
  /** The indices of the two ends of each segment. */
  segments?: ArrayLike<number>
  /**
   * x and y of a point in each hole. When this is given, even empty, all else that the segments enclose is meshed,
   * as for a `.poly`. Without it, closed loops nest: solid, hole, island.
   */
  holes?: ArrayLike<number>
}

/** The constrained Delaunay mesh of points and segments. Throws a `MeshError` for input that it refuses. */
export function triangulate(input: PlaneInput, options: MeshOptions = {}): Mesh {
  checkRecord(input, 'input', '{ points, segments, holes }')
  const { points, segments = [], holes } = input
  checkGraph(points, segments)
  checkOptionNames(options, OPTION_NAMES)
  checkOptions(options, 2)
  if (holes !== undefined) checkPlaces('Hole', holes)
  const sketch = makeSketch({
    segments: mapPairs(segments, (a, b): Segment => ({ a, b })),
    seeds: mapPairs(holes ?? [], (x, y): Seed => ({ at: [x, y], hole: true })),
    domain: holes ? 'enclosed' : 'nesting',
    settings: options,
  })
  return published((isSwept(options) ? meshSwept : meshPlane)({ ...sketch, points }))
}

function mapPairs<T>(values: ArrayLike<number>, make: (first: number, second: number) => T): T[] {
  const made = new Array<T>(values.length / 2)
  for (let i = 0; i < values.length; i += 2) made[i / 2] = make(values[i], values[i + 1])
  return made
}
