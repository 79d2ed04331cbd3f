import { describeValue } from '../geometry/checkArguments'
import type { Dimension } from '../geometry/mesh'
import { MeshError } from '../geometry/problem'
import {
  CRITERIA,
  fewestLayers,
  isSwept,
  LARGEST_MIN_ANGLE,
  PLANE_METHODS,
  SMALLEST_RADIUS_EDGE,
  SPACE_METHODS,
  type MeshOptions,
} from './sketch/settings'

type Rule = [holds: (value: unknown) => boolean, wanted: string]

const number = (holds: (value: number) => boolean, wanted: string): Rule => [
  (value) => typeof value === 'number' && Number.isFinite(value) && holds(value),
  wanted,
]
const oneOf = (choices: readonly unknown[]): Rule => [
  (value) => choices.includes(value),
  `one of ${choices.join(', ')}`,
]
const positive = number((value) => value > 0, 'a number above 0')
const count = number((value) => Number.isInteger(value) && value > 0, 'a whole number above 0')
const flag = oneOf([true, false])

const rulesIn = (dimension: Dimension): Record<keyof MeshOptions, Rule> => ({
  hull: flag,
  snap: number((value) => value >= 0, 'a distance of 0 or more'),
  method: oneOf(dimension === 2 ? PLANE_METHODS : SPACE_METHODS),
  order: oneOf([1, 2]),
  size: positive,
  grading: positive,
  maxVertices: count,
  keepBoundary: flag,
  curveTolerance: positive,
  minAngle: number((value) => value >= 0 && value <= LARGEST_MIN_ANGLE, `from 0 to ${LARGEST_MIN_ANGLE} degrees`),
  maxArea: positive,
  regionAreas: flag,
  smoothing: number((value) => Number.isInteger(value) && value >= 0 && value <= 100, 'a whole number from 0 to 100'),
  criterion: oneOf(CRITERIA),
  radiusEdge: number((value) => value >= SMALLEST_RADIUS_EDGE, `a ratio of ${SMALLEST_RADIUS_EDGE} or more`),
  maxVolume: positive,
  featureAngle: number((value) => value > 0 && value <= 180, 'above 0 and at most 180 degrees'),
  extrude: number((value) => value !== 0, 'a height other than 0'),
  revolve: number((value) => value !== 0 && Math.abs(value) <= 360, 'from -360 to 360 degrees, and other than 0'),
  layers: count,
})

export const OPTION_NAMES = Object.keys(rulesIn(2))

/** Refuses an option whose value makes no sense, by itself or with the others. */
export function checkOptions(options: MeshOptions, dimension: Dimension): void {
  for (const [name, [holds, wanted]] of Object.entries(rulesIn(dimension))) {
    const value = options[name as keyof MeshOptions]
    if (value !== undefined && !holds(value)) throw badOption(name, `must be ${wanted}, not ${describeValue(value)}`)
  }
  checkCombination(options, dimension)
}

/** The options that only the other dimension has a use for. */
const FOREIGN: Record<Dimension, [names: (keyof MeshOptions)[], reason: string]> = {
  2: [
    ['radiusEdge', 'maxVolume', 'featureAngle'],
    'is for solids, and this input is plane: use --min-angle, --max-area or --size',
  ],
  3: [
    ['minAngle', 'maxArea', 'smoothing', 'extrude', 'revolve'],
    'is for the plane, and this input is in space: use --radius-edge, --max-volume or --size',
  ],
}

/** Refuses what would otherwise be ignored in silence. */
function checkCombination(options: MeshOptions, dimension: Dimension): void {
  const [names, reason] = FOREIGN[dimension]
  const foreign = names.find((name) => options[name])
  if (foreign) throw badOption(foreign, reason)
  const { extrude, revolve, layers, criterion } = options
  if (criterion && dimension === 2) throw badOption('criterion', 'is for points in space, and this input is plane')
  if (extrude && revolve) throw badOption('revolve', 'cannot be combined with --extrude')
  if (layers && !isSwept(options)) throw badOption('layers', 'needs --extrude or --revolve')
  const fewest = fewestLayers(options)
  if (layers && layers < fewest)
    throw badOption('layers', `must be at least ${fewest} for a turn of ${revolve} degrees`)
}

function badOption(name: string, fault: string): MeshError {
  const commandLineName = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
  return new MeshError('badOption', `The option ${name} (--${commandLineName}) ${fault}.`)
}
