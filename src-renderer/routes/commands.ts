import type { PictureKind } from '../../src-worker/service/routeService'
import type { Command } from '../commands/command'
import { exportFile } from '../files/exporting'
import { useDocument } from '../stores/document'
import { usePicture } from './picture'
import { usePlan } from './plan'
import { changeRouting, routingNow } from './routing'

const hasPath = (): boolean => usePlan().paths.length > 0
const isPlaying = (): boolean => usePlan().travelled !== undefined

export const routeCommands = {
  play: {
    id: 'routes.play',
    label: 'Play Robot',
    menu: ['Routes', 'play'],
    keys: ['K'],
    enabled: hasPath,
    checked: isPlaying,
    run: () => (isPlaying() ? usePlan().stop() : usePlan().play()),
  },
  walls: {
    id: 'routes.walls',
    label: 'Every Segment Is a Wall',
    menu: ['Routes', 'edit'],
    checked: () => routingNow().walls,
    run: () => changeRouting('Change Walls', { walls: !routingNow().walls }),
  },
  clearRoute: {
    id: 'routes.clearRoute',
    label: 'Clear Route',
    menu: ['Routes', 'edit'],
    enabled: () => Boolean(routingNow().start ?? routingNow().goal),
    run: () => changeRouting('Clear Route', { start: undefined, goal: undefined }),
  },
  clearStops: {
    id: 'routes.clearStops',
    label: 'Clear Stops',
    menu: ['Routes', 'edit'],
    enabled: () => routingNow().stops.length > 0,
    run: () => changeRouting('Clear Stops', { stops: [] }),
  },
} satisfies Record<string, Command>

const pictureCommand = (kind: PictureKind, label: string): Command => ({
  id: `routes.${kind}`,
  label,
  menu: ['Routes', 'picture'],
  checked: () => usePicture().kind === kind,
  run: () => (usePicture().kind = usePicture().kind === kind ? 'none' : kind),
})

export const pictureCommands = [
  pictureCommand('distance', 'Colour by Distance from Start'),
  pictureCommand('linear', 'Contours of Values'),
  pictureCommand('smooth', 'Smooth Contours of Values'),
]

export const exportCommands = ['CSV', 'GeoJSON', 'SVG'].map((name): Command => {
  const format = name.toLowerCase()
  return {
    id: `routes.export${name}`,
    label: `Export Routes as ${name}…`,
    menu: ['Routes', 'export'],
    enabled: hasPath,
    run: () =>
      exportFile(
        { name, extensions: [format] },
        (engine) => engine.routeExport(useDocument().sketch, format),
        '-route',
      ),
  }
})
