// How a solid differs to the eye from points in space: named parts in colour, lines between patches, and faults.
import { computed } from 'vue'
import { categoryColour } from '../colours'
import { useSpaceDisplay } from '../space/display'
import type { SurfaceLook, Tint } from '../space/look'
import { paintBox } from '../space/paint'
import { useOrbit } from '../space/orbit'
import { placeOf } from '../space/projection'
import { useDocument } from '../stores/document'
import { usePreferences } from '../stores/preferences'
import type { Painter, Style } from '../viewport/painter'
import type { Patch, Room } from '../../src-worker/project/solid/outline'
import { paintFaults } from './faults'
import { useOutline } from '../space/outline'
import { useParts } from './parts'

/** Just enough to tell a part from its neighbours, so that the named ones stand out. */
const UNNAMED_STRENGTH = 0.4
/** A border with more edges than this is too slow to dash, and shows as its box. */
const MOST_DASHED_EDGES = 20_000

/** Patches with no name stay plain, since lines part them. */
export function tintOfLabel(label: number): Tint | undefined {
  const { names, kind } = useParts()
  const named = names.get(label)
  if (named) return { colour: named.colour, strength: 1 }
  if (!label || (kind.of === 'facet' && useDocument().sketch.surface)) return undefined
  return { colour: categoryColour(Math.floor(Math.abs(label))), strength: UNNAMED_STRENGTH }
}

function tints(): (face: number) => Tint | undefined {
  const { groupOfFace, selected, labelOf } = useParts()
  const selection: Tint = { colour: usePreferences().palette.selection, strength: 0.85 }
  const tintOf = (group: number): Tint | undefined =>
    selected.has(group - 1) ? selection : tintOfLabel(labelOf(group))
  const ofGroup = new Map([...new Set(groupOfFace)].map((group) => [group, tintOf(group)]))
  return (face) => ofGroup.get(groupOfFace[face])
}

const coordinatesOf = (points: number[]): number[] => {
  const { sketch } = useDocument()
  return points.flatMap((point) => placeOf(sketch.points, point))
}

/** The same array for as long as it holds the same, since each name brings a new outline. */
const borders = computed((old?: number[]) => {
  const now = coordinatesOf(useOutline().outline?.patches.flatMap(({ border }) => border) ?? [])
  return old?.length === now.length && old.every((coordinate, i) => coordinate === now[i]) ? old : now
})

/** Through all that is in front, so that a part at the back or inside can be found. */
export function paintPart(painter: Painter, part: Patch | Room, style: Style): void {
  const hasBorder = 'border' in part && part.border.length > 0 && part.border.length < 2 * MOST_DASHED_EDGES
  if (hasBorder) painter.lines(useOrbit().projection.flatAll(coordinatesOf(part.border)), style)
  else paintBox(painter, part.bounds, style)
}

export const solidLook: SurfaceLook = {
  tints,
  lines: () => (useSpaceDisplay().showsAllCells ? borders.value : []),
  paint(painter) {
    for (const part of useParts().chosen)
      paintPart(painter, part, { stroke: painter.palette.selection, width: 1.6, dash: [5, 4] })
    paintFaults(painter)
  },
}

/** The names in use, with their colours. */
export function nameLegend(): { title: string; swatches: { name: string; colour: string }[] } | undefined {
  const { names, all, groupOfFace, kind } = useParts()
  if (names.size === 0 || useSpaceDisplay().colouring !== 'plain') return undefined
  const carried = new Set(useDocument().sketch.surface ? all.map(({ label }) => label) : groupOfFace)
  const swatches = [...names].flatMap(([number, swatch]) => (carried.has(number) ? swatch : []))
  return swatches.length > 0 ? { title: `Named ${kind.many.toLowerCase()}`, swatches } : undefined
}
