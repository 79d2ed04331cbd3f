import { boundsOf } from '../../src-worker/geometry/vector'
import type { Command } from '../commands/command'
import { viewCommands } from '../space/commands'
import { useOrbit } from '../space/orbit'
import { useParts } from './parts'

/** Leaves the selection among some of its surroundings. */
const SELECTION_ZOOM = 0.7

function fitSelection(): void {
  const corners = useParts().chosen.flatMap(({ bounds }) => [...bounds.min, ...bounds.max])
  const { min, max } = boundsOf(corners, 3)
  useOrbit().fit([...min, ...max], SELECTION_ZOOM)
}

export const partCommands = {
  fitSelection: { ...viewCommands.fitSelection, enabled: () => useParts().chosen.length > 0, run: fitSelection },
} satisfies Record<string, Command>
