import { Box } from '@lucide/vue'
import { boundsOf, diagonalOf } from '../../src-worker/geometry/vector'
import type { Command } from '../commands/command'
import { useDocument } from '../stores/document'
import { useSweepView } from '../space/sweepView'

export type Sweep = 'none' | 'extrude' | 'revolve'

export function sweepNow(): Sweep {
  const { extrude, revolve } = useDocument().structure.settings
  return extrude ? 'extrude' : revolve ? 'revolve' : 'none'
}

/** Starts with a whole turn, or with a round height that suits the drawing, and shows the solid. */
export function chooseSweep(sweep: Sweep): void {
  const doc = useDocument()
  const height = Number((diagonalOf(boundsOf(doc.sketch.points, 2)) / 5).toPrecision(1)) || 1
  doc.changeSettings({
    extrude: sweep === 'extrude' ? height : undefined,
    revolve: sweep === 'revolve' ? 360 : undefined,
    layers: undefined,
  })
  useSweepView().isWanted = sweep !== 'none'
}

const sweepSwitch = (sweep: Sweep, label: string): Command => ({
  id: `mesh.${sweep}`,
  label,
  menu: ['Mesh', 'sweep'],
  enabled: () => useDocument().structure.dimension === 2,
  checked: () => sweepNow() === sweep,
  run: () => chooseSweep(sweepNow() === sweep ? 'none' : sweep),
})

export const sweepCommands = {
  show: {
    id: 'view.sweep',
    label: 'Swept Solid',
    menu: ['View', 'sweep'],
    icon: Box,
    keys: ['Shift+B'],
    enabled: () => useSweepView().isPossible,
    checked: () => useSweepView().isShown,
    run: () => (useSweepView().isWanted = !useSweepView().isShown),
  },
  extrude: sweepSwitch('extrude', 'Extrude into a Solid'),
  revolve: sweepSwitch('revolve', 'Revolve into a Solid'),
} satisfies Record<string, Command>
