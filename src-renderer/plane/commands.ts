import {
  CircleDashed,
  CirclePlay,
  Crosshair,
  Grid3x3,
  Hash,
  Hexagon,
  History,
  Magnet,
  Maximize,
  Tag,
} from '@lucide/vue'
import { planeMethodOf } from '../../src-worker/project/sketch/settings'
import { switchOf, type Command } from '../commands/command'
import { useDocument } from '../stores/document'
import { usePreferences } from '../stores/preferences'
import { useReplay } from '../stores/replay'
import { useSelection } from '../stores/selection'
import { useCamera } from './camera'
import { cornersOf } from './cells'
import { COLOURINGS, useDisplay } from './display'
import { METHODS } from './methods'

const ZOOM_STEP = 1.5
/** Leaves the worst cell about a quarter of the view, among its neighbours. */
const WORST_CELL_ZOOM = 0.25

export const viewCommands = {
  fit: {
    id: 'view.fit',
    label: 'Fit Everything',
    menu: ['View', 'zoom'],
    icon: Maximize,
    keys: ['F', 'Shift+1'],
    run: () => useCamera().fitAll(),
  },
  fitSelection: {
    id: 'view.fitSelection',
    label: 'Fit Selection',
    menu: ['View', 'zoom'],
    keys: ['Shift+2'],
    enabled: () => useSelection().hasItems,
    run: () => useCamera().fitSelection(),
  },
  zoomIn: {
    id: 'view.zoomIn',
    label: 'Zoom In',
    menu: ['View', 'zoom'],
    keys: ['Ctrl+=', 'Ctrl++', 'Ctrl+Shift++'],
    run: () => useCamera().zoom(ZOOM_STEP),
  },
  zoomOut: {
    id: 'view.zoomOut',
    label: 'Zoom Out',
    menu: ['View', 'zoom'],
    keys: ['Ctrl+-'],
    run: () => useCamera().zoom(1 / ZOOM_STEP),
  },
  grid: {
    id: 'view.grid',
    label: 'Grid',
    menu: ['View', 'grid'],
    icon: Grid3x3,
    keys: ['Shift+G'],
    ...switchOf(usePreferences, 'grid'),
  },
  snapping: {
    id: 'view.snapping',
    label: 'Snapping',
    menu: ['View', 'grid'],
    icon: Magnet,
    keys: ['Shift+S'],
    ...switchOf(usePreferences, 'snapping'),
  },
  boundaryNames: {
    id: 'view.boundaryNames',
    label: 'Names of Boundaries',
    menu: ['View', 'overlays'],
    icon: Tag,
    keys: ['Shift+L'],
    ...switchOf(usePreferences, 'boundaryNames'),
  },
  circumcircle: {
    id: 'view.circumcircle',
    label: 'Circumcircle under the Pointer',
    menu: ['View', 'overlays'],
    icon: CircleDashed,
    keys: ['Shift+C'],
    ...switchOf(useDisplay, 'circumcircle'),
  },
  voronoi: {
    id: 'view.voronoi',
    label: 'Voronoi Diagram',
    menu: ['View', 'overlays'],
    icon: Hexagon,
    keys: ['Shift+V'],
    ...switchOf(useDisplay, 'voronoi'),
  },
  vertexNumbers: {
    id: 'view.vertexNumbers',
    label: 'Vertex Numbers',
    menu: ['View', 'overlays'],
    icon: Hash,
    keys: ['Shift+N'],
    ...switchOf(useDisplay, 'vertexNumbers'),
  },
} satisfies Record<string, Command>

export const colouringCommands = COLOURINGS.map(([colouring, name]): Command => ({
  id: `colour.${colouring}`,
  label: colouring === 'plain' ? 'Plain Colour' : `Colour by ${name.replace(/ ./, (start) => start.toUpperCase())}`,
  menu: ['Mesh', 'colouring'],
  checked: () => useDisplay().colouring === colouring,
  run: () => (useDisplay().colouring = colouring),
}))

function showWorstCell(): void {
  const display = useDisplay()
  const { mesh, worstCell } = display.view!
  display.markedCell = worstCell
  useCamera().showPlaces(cornersOf(mesh, worstCell), WORST_CELL_ZOOM)
}

function replayMethod(): Promise<void> {
  const { sketch } = useDocument()
  return useReplay().start(METHODS[planeMethodOf(sketch.settings)].name, (engine) => engine.replayPlaneMethod(sketch))
}

function replayLastEdit(): Promise<void> {
  const { sketch, lastDone } = useDocument()
  return useReplay().start(lastDone!.label, (engine) => engine.replayPlaneEdit(sketch, lastDone!.edits))
}

const hasCells = (): boolean => useDisplay().view !== undefined

export const meshCommands = {
  worstCell: {
    id: 'mesh.worstCell',
    label: 'Go to the Worst Cell',
    menu: ['Mesh', 'quality'],
    icon: Crosshair,
    keys: ['Shift+W'],
    enabled: hasCells,
    run: showWorstCell,
  },
  replayMethod: {
    id: 'mesh.replayMethod',
    label: 'Replay the Method',
    menu: ['Mesh', 'replay'],
    icon: CirclePlay,
    enabled: hasCells,
    run: replayMethod,
  },
  replayEdit: {
    id: 'mesh.replayEdit',
    label: 'Replay the Last Edit',
    menu: ['Mesh', 'replay'],
    icon: History,
    enabled: () => useDocument().lastDone !== undefined,
    run: replayLastEdit,
  },
} satisfies Record<string, Command>
