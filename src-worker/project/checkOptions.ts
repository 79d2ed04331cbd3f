import type { Dimension } from '../geometry/mesh'
import { MeshError } from '../geometry/problem'
import {
  CRITERIA,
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

/** Refuses an option whose value makes no sense. */
export function checkOptions(options: MeshOptions, dimension: Dimension): void {
  const rules: Record<keyof MeshOptions, Rule> = {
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
  }
  for (const [name, [holds, wanted]] of Object.entries(rules)) {
    const value = options[name as keyof MeshOptions]
    if (value === undefined || holds(value)) continue
    const commandLineName = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
    throw new MeshError(
      'badOption',
      `The option ${name} (--${commandLineName}) must be ${wanted}, not ${String(value)}.`,
    )
  }
}
