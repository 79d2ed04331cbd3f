// A mesh's labels as a file holds them: groups of elements, each with a number and a name that the format allows.
import type { Label, Mesh } from '../../geometry/mesh'
import type { Problem } from '../../geometry/problem'
import { quoted } from '../refusals'
import { facetSides, NONE, type FacetSides } from './cellSides'
import { elementKind, type ElementKind } from './elements'

export interface Group {
  of: Label['of']
  kind: ElementKind
  /** The node lists of all elements of this kind, into which `members` point. */
  nodes: ArrayLike<number>
  members: Uint32Array
  /** The number in the mesh, where 0 is no label. */
  label: number
  /** The number and the name in the file. */
  number: number
  name: string
}

export interface Grouping {
  cells: Group[]
  facets: Group[]
  points: Group[]
  warnings: Problem[]
}

export interface LabelRules {
  /** For messages. */
  format: string
  /**
   * Solvers ask for every cell and all of the boundary to be in a group, so what has no label gets a free number.
   * Without this, unlabelled cells keep 0 and unlabelled facets are left out.
   */
  fillGaps?: boolean
  /** Whether the format can hold a label number. By default it can. */
  holdsNumber?(number: number): boolean
  /** The nearest name that the format can hold. Without it, names are as given and need not differ. */
  fitName?(name: string): string
  /** Names that the file uses for something else. */
  reserved?: string[]
}

export const isWhole = (number: number): boolean => number === (number | 0)

const WORDS = { cell: 'region', facet: 'boundary', point: 'point' }
const UNLABELLED = { cell: 'domain', facet: 'boundary', point: 'point' }

/** Each element is in at most one group, and every cell is in one. Groups are in the order of their labels. */
export function groupElements(mesh: Mesh, rules: LabelRules, sides?: FacetSides): Grouping {
  const { dimension, order, facetLabels, pointLabels } = mesh
  const outside = rules.fillGaps && facetLabels.includes(0) ? (sides ?? facetSides(mesh)).second : undefined
  const isWanted = (facet: number): boolean => facetLabels[facet] !== 0 || outside?.[facet] === NONE
  const group = (of: Label['of'], kind: ElementKind, nodes: ArrayLike<number>, byLabel: Map<number, Uint32Array>) =>
    [...byLabel].map(([label, members]): Group => ({ of, kind, nodes, members, label, number: label, name: '' }))
  const labelledPoints = membersByLabel(pointLabels, (point) => pointLabels[point] !== 0)
  const eachPoint = labelledPoints.size > 0 ? Uint32Array.from(pointLabels.keys()) : []
  const cells = group('cell', elementKind(dimension, order), mesh.cells, membersByLabel(mesh.cellLabels))
  const facets = group('facet', elementKind(dimension - 1, order), mesh.facets, membersByLabel(facetLabels, isWanted))
  const points = group('point', elementKind(0, 1), eachPoint, labelledPoints)
  const renumbered = [cells, facets, points].flatMap((groups) => giveNumbers(groups, rules))
  const renamed = giveNames([...cells, ...facets, ...points], mesh.labels, rules)
  const warnings = [
    ...changes('labelRenumbered', 'numbers', renumbered, rules),
    ...changes('labelRenamed', 'names', renamed, rules),
  ]
  return { cells, facets, points, warnings }
}

function changes(code: string, things: string, each: string[], rules: LabelRules): Problem[] {
  if (each.length === 0) return []
  const list = each.slice(0, 5).join(', ') + (each.length > 5 ? ` and ${each.length - 5} more` : '')
  return [{ code, message: `Label ${things} were changed to suit ${rules.format}: ${list}.`, at: [] }]
}

/** The wanted elements of each label, in the order of the labels. */
function membersByLabel(labels: ArrayLike<number>, isWanted?: (index: number) => boolean): Map<number, Uint32Array> {
  // Labels come in long runs, so a group is a few ranges however many its members.
  const runs = new Map<number, number[]>()
  for (let start = 0, end = 1; start < labels.length; start = end++) {
    if (isWanted && !isWanted(start)) continue
    while (end < labels.length && labels[end] === labels[start] && (!isWanted || isWanted(end))) end++
    const ranges = runs.get(labels[start]) ?? []
    ranges.push(start, end)
    runs.set(labels[start], ranges)
  }
  return new Map([...runs].sort(([a], [b]) => a - b).map(([label, ranges]) => [label, indicesIn(ranges)]))
}

/** `ranges` holds the start and the end of each. */
function indicesIn(ranges: number[]): Uint32Array {
  const indices = new Uint32Array(ranges.reduce((count, bound, i) => count + (i % 2 === 0 ? -bound : bound), 0))
  for (let i = 0, at = 0; i < ranges.length; i += 2) {
    for (let index = ranges[i]; index < ranges[i + 1]; index++) indices[at++] = index
  }
  return indices
}

function giveNumbers(groups: Group[], { fillGaps, holdsNumber }: LabelRules): string[] {
  const taken = new Set(groups.map(({ label }) => label))
  const changed: string[] = []
  let free = 1
  for (const group of groups) {
    if (group.label === 0 ? !fillGaps : (holdsNumber?.(group.label) ?? true)) continue
    while (taken.has(free)) free++
    group.number = free++
    if (group.label !== 0) changed.push(`${WORDS[group.of]} ${group.label} is ${group.number}`)
  }
  return changed
}

/** Names differ across kinds and letter case too: meshio and Abaqus keep them all in one table. */
function giveNames(groups: Group[], labels: Label[], { fitName, reserved = [] }: LabelRules): string[] {
  const given = new Map(labels.map(({ of, number, name }) => [`${of} ${number}`, name]))
  for (const group of groups) group.name = given.get(`${group.of} ${group.label}`) ?? ''
  if (!fitName) return []
  const uses = new Map(reserved.map((name) => [name.toLowerCase(), 1]))
  const changed: string[] = []
  // The user's own names choose first.
  for (const group of [...groups.filter(({ name }) => name), ...groups.filter(({ name }) => !name)]) {
    const { of, label, name: own } = group
    const stem = fitName(own) || fitName(label === 0 ? UNLABELLED[of] : `${WORDS[of]}_${label}`)
    let count = uses.get(stem.toLowerCase()) ?? 0
    for (group.name = stem; uses.has(group.name.toLowerCase());) group.name = `${stem}_${++count}`
    uses.set(group.name.toLowerCase(), 1).set(stem.toLowerCase(), Math.max(count, 1))
    if (own && own !== group.name) changed.push(`${quoted(own)} is ${quoted(group.name)}`)
  }
  return changed
}

/** A name on one line, with nothing that XML forbids. */
export const printable = (name: string): string => name.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]+/gu, ' ').trim()

/** A name of ASCII letters, digits and `_` that starts with a letter, for formats with no way to quote one. */
export function identifier(name: string): string {
  const plain = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(?<=_)-(?=\d)/, 'minus_')
    .replace(/\W+/g, '_')
    .replace(/^_+|_+$/g, '')
  return plain.replace(/^\d/, 'L$&').slice(0, 64)
}

export const sizeOf = (groups: Group[]): number => groups.reduce((sum, { members }) => sum + members.length, 0)
