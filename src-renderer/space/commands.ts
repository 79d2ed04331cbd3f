import { Shrink, Slice } from '@lucide/vue'
import type { Command } from '../commands/command'
import { meshCommands as planeMeshCommands, viewCommands as planeViewCommands } from '../plane/commands'
import { useDocument } from '../stores/document'
import { useReplay } from '../stores/replay'
import { MEASURES, USUAL_SHRINK, useSpaceDisplay, type Colouring } from './display'
import { selectedPlaces } from './drags'
import { methodNameOf } from './methods'
import { CORNER_VIEW, useOrbit } from './orbit'
import { placeOf, turned, type Direction } from './projection'
import { useSpaceMesh } from './spaceMesh'

/** Leaves the worst cell about a third of the view, among its neighbours. */
const WORST_CELL_ZOOM = 0.35

const { fit, fitSelection, zoomIn, zoomOut, grid, snapping } = planeViewCommands

export const viewCommands = {
  fit: { ...fit, run: () => useOrbit().fit() },
  fitSelection: { ...fitSelection, run: () => useOrbit().fit([...selectedPlaces().values()].flat()) },
  zoomIn,
  zoomOut,
  grid,
  snapping,
  clip: {
    id: 'view.clip',
    label: 'Clip Plane',
    menu: ['View', 'cells'],
    icon: Slice,
    keys: ['C'],
    checked: () => useSpaceDisplay().clip !== undefined,
    run: () => useSpaceDisplay().clipAcross(useSpaceDisplay().clip ? undefined : useOrbit().projection.facingAxis),
  },
  shrink: {
    id: 'view.shrink',
    label: 'Shrink Cells',
    menu: ['View', 'cells'],
    icon: Shrink,
    keys: ['S'],
    checked: () => useSpaceDisplay().shrink > 0,
    run: () => (useSpaceDisplay().shrink = useSpaceDisplay().shrink > 0 ? 0 : USUAL_SHRINK),
  },
} satisfies Record<string, Command>

const STANDARD_VIEWS: [name: string, key: string, direction: Direction][] = [
  ['Corner', 'I', CORNER_VIEW],
  ['Front', 'Y', { yaw: 0, pitch: 0 }],
  ['Back', 'Shift+Y', { yaw: 180, pitch: 0 }],
  ['Right', 'X', { yaw: 90, pitch: 0 }],
  ['Left', 'Shift+X', { yaw: -90, pitch: 0 }],
  ['Top', 'Z', { yaw: 0, pitch: 90 }],
  ['Bottom', 'Shift+Z', { yaw: 0, pitch: -90 }],
]

export const standardViews = STANDARD_VIEWS.map(([name, key, direction]) => ({
  name,
  command: {
    id: `view.from${name}`,
    label: `${name} View`,
    menu: ['View', 'direction'],
    keys: [key],
    checked: () => useOrbit().direction === direction,
    run: () => (useOrbit().direction = direction),
  } satisfies Command,
}))

const TURN_DEGREES = 15

/** Each as a drag in the direction of its arrow. */
export const turnCommands = Object.entries({ Left: [-1, 0], Right: [1, 0], Up: [0, 1], Down: [0, -1] }).map(
  ([arrow, [right, up]]): Command => ({
    id: `view.turn${arrow}`,
    label: 'Turn',
    keys: [`Ctrl+Arrow${arrow}`],
    run: () => (useOrbit().direction = turned(useOrbit().direction, TURN_DEGREES * right, TURN_DEGREES * up)),
  }),
)

export const COLOURINGS: [Colouring, string][] = [
  ['plain', 'Plain'],
  ...Object.entries(MEASURES).map(([measure, { name }]): [Colouring, string] => [measure as Colouring, name]),
]

export const colouringCommands = COLOURINGS.map(([colouring, name]): Command => ({
  id: `colour.${colouring}`,
  label: colouring === 'plain' ? 'Plain Colour' : `Colour by ${name.replace(' a', ' A')}`,
  menu: ['Mesh', 'colouring'],
  checked: () => useSpaceDisplay().colouring === colouring,
  run: () => (useSpaceDisplay().colouring = colouring),
}))

function showWorstCell(): void {
  const { view, ofCells } = useSpaceMesh()
  const cell = (useSpaceDisplay().markedCell = ofCells!.worstCell)
  const corners = [...view!.cells.subarray(4 * cell, 4 * cell + 4)].flatMap((corner) => placeOf(view!.points, corner))
  useOrbit().fit(corners, WORST_CELL_ZOOM)
}

function replayMethod(): Promise<void> {
  const { sketch } = useDocument()
  return useReplay().start(methodNameOf(sketch.settings), (engine) => engine.replaySpaceMethod(sketch))
}

export const meshCommands = {
  worstCell: {
    ...planeMeshCommands.worstCell,
    enabled: () => useSpaceMesh().ofCells !== undefined,
    run: showWorstCell,
  },
  replayMethod: {
    ...planeMeshCommands.replayMethod,
    enabled: () => useSpaceMesh().view !== undefined,
    run: replayMethod,
  },
} satisfies Record<string, Command>
