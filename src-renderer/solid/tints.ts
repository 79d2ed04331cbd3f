import { categoryColour } from '../colours'
import { useDocument } from '../stores/document'
import { usePreferences } from '../stores/preferences'
import { useParts } from './parts'
import type { Tint } from '../space/scene'

/** A part with no name is tinted just enough to tell it from its neighbours, so that the named ones stand out. */
const UNNAMED_STRENGTH = 0.3

export const colourOfLabel = (label: number): string => categoryColour(Math.floor(Math.abs(label)))

/** The tint of each face on show. */
export function partTints(): (face: number) => Tint | undefined {
  const { groupOfFace, selected, names, labelOf } = useParts()
  const selection: Tint = { colour: usePreferences().palette.selection, strength: 0.85 }
  const isSweep = !useDocument().sketch.surface
  const tintOf = (group: number): Tint | undefined => {
    const label = labelOf(group)
    if (selected.has(group - 1)) return selection
    return label
      ? { colour: colourOfLabel(label), strength: isSweep || names.has(label) ? 1 : UNNAMED_STRENGTH }
      : undefined
  }
  const tints = new Map([...new Set(groupOfFace)].map((group) => [group, tintOf(group)]))
  return (face) => tints.get(groupOfFace[face])
}
