import type { PlaneExtension } from '../plane/extension'
import { exportCommands, pictureCommands, routeCommands } from './commands'
import { paintContours, paintRoutes } from './paint'
import { usePicture } from './picture'
import { grabHandle } from './routing'
import { routeTool, stopTool } from './tools'

export const routesExtension: PlaneExtension = {
  tools: [routeTool, stopTool],
  commands: [...Object.values(routeCommands), ...pictureCommands, ...exportCommands],
  field: () => usePicture().field,
  paintBelow: paintContours,
  paintAbove: paintRoutes,
  grab: grabHandle,
}
