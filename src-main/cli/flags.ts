// The flags that say how to read an input and how to mesh it. Each is its field's name in kebab case.
import { InvalidArgumentError, Option, type Command } from 'commander'
import { DECIMAL_MARKS, SEPARATORS, type ReadOptions } from '../../src-worker/formats/format'
import { MeshError } from '../../src-worker/geometry/problem'
import {
  CRITERIA,
  DEFAULT_FEATURE_ANGLE,
  DEFAULT_GRADING,
  DEFAULT_SMOOTHING,
  LARGEST_MIN_ANGLE,
  PLANE_METHODS,
  SMALLEST_RADIUS_EDGE,
  SPACE_METHODS,
  type MeshOptions,
} from '../../src-worker/project/sketch/settings'
import type { Naming } from '../../src-worker/project/solid/names'

interface Flag<Value> {
  help: string
  /** What the help calls its argument. A flag with none is a switch. */
  takes?: string
  parse?: (text: string, previous: Value | undefined) => Value
}

/** Makes a field that is added to the options fail to compile until it has a flag. */
type Flags<Options> = { [Field in keyof Required<Options>]: Flag<Required<Options>[Field]> }

type InputFlags = Omit<ReadOptions, 'skipLayers'> & { skipLayer?: string[] }
type NamingFlags = { patch?: Naming[]; body?: Naming[] }
export type MeshFlags = InputFlags & MeshOptions & NamingFlags & { ignoreSettings?: boolean }

export function parseNumber(text: string): number {
  const value = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : NaN
  if (!Number.isFinite(value)) throw new InvalidArgumentError('Expected a number, such as 0.5 or 1e-3.')
  return value
}

function numberThat(is: (value: number) => boolean, expected: string): (text: string) => number {
  return (text) => {
    const value = parseNumber(text)
    if (!is(value)) throw new InvalidArgumentError(`Expected ${expected}.`)
    return value
  }
}

export const parseDistance = numberThat((value) => value >= 0, 'a number that is not negative')
export const parseCount = numberThat((value) => Number.isInteger(value) && value > 0, 'a whole number above 0')

export const repeated = (text: string, others: string[] = []): string[] => [...others, text]

export function oneOf<const Choice extends string | number>(...choices: readonly Choice[]): (text: string) => Choice {
  return (text) => {
    const choice = choices.find((choice) => String(choice) === text)
    if (choice === undefined) throw new InvalidArgumentError(`Expected one of: ${choices.join(', ')}.`)
    return choice
  }
}

const READ_FLAGS: Flags<InputFlags> = {
  snap: { takes: 'D', parse: parseDistance, help: 'close gaps up to this wide' },
  dimension: { takes: '2|3', parse: oneOf(2, 3), help: "2 takes a third coordinate as the point's value" },
  skipLayer: {
    takes: 'NAME',
    parse: repeated,
    help: "leave out a drawing's layer; may be repeated",
  },
  separator: {
    takes: 'NAME',
    parse: oneOf(...SEPARATORS),
    help: `between a table's columns: ${SEPARATORS.join(', ')}`,
  },
  decimal: { takes: DECIMAL_MARKS.join('|'), parse: oneOf(...DECIMAL_MARKS), help: "a table's decimal mark" },
  columns: {
    takes: 'X,Y[,Z]',
    parse: (text) => text.split(','),
    help: "a table's coordinate columns, by name or by number from 1",
  },
}

/** `checkOptions` holds the ranges. */
const MESH_FLAGS: Flags<Omit<MeshOptions, 'snap'>> = {
  hull: { help: 'mesh the whole convex hull, whatever the segments enclose' },
  method: {
    takes: 'NAME',
    parse: oneOf(...PLANE_METHODS, ...SPACE_METHODS),
    help: `in the plane ${PLANE_METHODS.join(', ')}; in space ${SPACE_METHODS.join(', ')}`,
  },
  order: { takes: '1|2', parse: oneOf(1, 2), help: '2 adds a node to every edge' },
  size: { takes: 'H', parse: parseNumber, help: 'the edge length to aim for' },
  grading: {
    takes: 'RATE',
    parse: parseNumber,
    help: `how fast a local size grows with distance (default: ${DEFAULT_GRADING})`,
  },
  maxVertices: { takes: 'N', parse: parseNumber, help: 'stop refining at this many vertices, with exit status 3' },
  keepBoundary: { help: "add no vertex on a segment, or on a solid's surface" },
  curveTolerance: { takes: 'D', parse: parseNumber, help: 'how far an edge may stray from its curve' },
  minAngle: {
    takes: 'DEGREES',
    parse: parseNumber,
    help: `plane: refine until no angle is smaller; at most ${LARGEST_MIN_ANGLE}`,
  },
  maxArea: { takes: 'A', parse: parseNumber, help: 'plane: refine until no cell is larger' },
  regionAreas: { help: "apply the regions' own limits on area or volume" },
  smoothing: {
    takes: 'PASSES',
    parse: parseNumber,
    help: `plane: smooth the added vertices (default: ${DEFAULT_SMOOTHING})`,
  },
  extrude: { takes: 'HEIGHT', parse: parseNumber, help: 'plane: sweep the mesh along z into tetrahedra' },
  revolve: { takes: 'DEGREES', parse: parseNumber, help: 'plane: sweep the mesh about the y axis into tetrahedra' },
  layers: { takes: 'N', parse: parseNumber, help: 'plane: how many steps the sweep takes' },
  radiusEdge: {
    takes: 'RATIO',
    parse: parseNumber,
    help: `solid: refine until no circumradius is over this many times the shortest edge; at least ${SMALLEST_RADIUS_EDGE}`,
  },
  maxVolume: { takes: 'V', parse: parseNumber, help: 'solid: refine until no cell is larger' },
  featureAngle: {
    takes: 'DEGREES',
    parse: parseNumber,
    help: `solid: a sharper bend parts two patches (default: ${DEFAULT_FEATURE_ANGLE})`,
  },
  criterion: { takes: CRITERIA.join('|'), parse: oneOf(...CRITERIA), help: 'space: what makes one cell the better' },
}

function parseNaming(text: string, others: Naming[] = []): Naming[] {
  const [, name, x, y, z] = /^(.+)=([^=,]+),([^=,]+),([^=,]+)$/s.exec(text) ?? []
  if (!name) throw new InvalidArgumentError('Expected a name and a place, such as inlet=0,2.5,1.')
  return [...others, { name, at: [parseNumber(x), parseNumber(y), parseNumber(z)] }]
}

const NAMING_FLAGS: Flags<NamingFlags> = {
  patch: { takes: 'NAME=X,Y,Z', parse: parseNaming, help: 'solid: name the patch nearest to a place; may be repeated' },
  body: { takes: 'NAME=X,Y,Z', parse: parseNaming, help: 'solid: name the body that holds a place; may be repeated' },
}

const flagName = (field: string): string => `--${field.replace(/[A-Z]/g, '-$&').toLowerCase()}`

const ALL_FLAGS: Flags<MeshFlags> = {
  ...READ_FLAGS,
  ...MESH_FLAGS,
  ...NAMING_FLAGS,
  ignoreSettings: { help: 'start from the defaults, not from the settings saved in a project' },
}

type Field = keyof MeshFlags

const fieldsOf = (flags: Partial<Record<Field, unknown>>): Field[] => Object.keys(flags) as Field[]

function addFlags(command: Command, heading: string, fields: Field[]): Command {
  for (const field of fields) {
    const { takes, parse, help } = ALL_FLAGS[field] as Flag<unknown>
    const option = new Option(flagName(field) + (takes ? ` <${takes}>` : ''), help).helpGroup(heading)
    command.addOption(parse ? option.argParser(parse) : option)
  }
  return command
}

const MESHING_FIELDS = fieldsOf(ALL_FLAGS).filter((field) => !(field in READ_FLAGS))

/** Adds the reading flags, and all of the others or those that are named. They arrive as `MeshFlags`. */
export const withMeshFlags = (command: Command, fields = MESHING_FIELDS): Command =>
  addFlags(addFlags(command, 'Meshing:', fields), 'Reading:', fieldsOf(READ_FLAGS))

export function readOptionsOf({ snap, dimension, skipLayer, separator, decimal, columns }: InputFlags): ReadOptions {
  return { snap, dimension, skipLayers: skipLayer, separator, decimal, columns }
}

/** The options that the flags set, and no others. */
export function meshOptionsOf(flags: MeshFlags): MeshOptions {
  return Object.fromEntries(Object.entries(flags).filter(([field]) => field in MESH_FLAGS || field === 'snap'))
}

/** For a finished mesh that is taken as it is. */
export function refuseFlags(flags: MeshFlags, path: string): void {
  const given = fieldsOf(flags).find((field) => field in ALL_FLAGS)
  if (given) throw new MeshError('usage', `${flagName(given)} does not apply to ${path}, which is a finished mesh.`)
}
