// The usual steps from a drawing or a surface to a solver's mesh, for those who look for them by name.
import { Sparkles } from '@lucide/vue'
import { useDocument } from '../stores/document'
import type { Command } from './command'

export const SOLVER_ANGLE = 30
export const SOLVER_RADIUS_EDGE = 1.5

function refine(): void {
  const doc = useDocument()
  doc.changeSettings(doc.sketch.surface ? { radiusEdge: SOLVER_RADIUS_EDGE } : { minAngle: SOLVER_ANGLE })
}

function isRefined(): boolean {
  const { surface, settings } = useDocument().structure
  return surface ? settings.radiusEdge !== undefined : (settings.minAngle ?? 0) >= SOLVER_ANGLE
}

const isSecondOrder = (): boolean => useDocument().structure.settings.order === 2

export const meshingCommands = {
  refine: {
    id: 'mesh.refine',
    label: 'Refine for a Solver',
    menu: ['Mesh', 'settings'],
    icon: Sparkles,
    enabled: () => !isRefined(),
    run: refine,
  },
  secondOrder: {
    id: 'mesh.secondOrder',
    label: 'Second-Order Elements',
    menu: ['Mesh', 'settings'],
    checked: isSecondOrder,
    run: () => useDocument().changeSettings({ order: isSecondOrder() ? undefined : 2 }),
  },
} satisfies Record<string, Command>
