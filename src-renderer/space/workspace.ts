import type { Workspace } from '../workspace'
import { colouringCommands, meshCommands, standardViews, turnCommands, viewCommands } from './commands'
import SpaceInspector from './inspector/SpaceInspector.vue'
import { spaceMeasureTool } from './measuring'
import SpaceViewport from './SpaceViewport.vue'
import { moveTool, pointTool, segmentTool, selectTool } from './tools'

export const spaceWorkspace: Workspace = {
  viewport: SpaceViewport,
  inspector: SpaceInspector,
  tools: [
    [selectTool, moveTool, spaceMeasureTool],
    [pointTool, segmentTool],
  ],
  commands: [
    ...Object.values(viewCommands),
    ...standardViews.map(({ command }) => command),
    ...turnCommands,
    ...colouringCommands,
    ...Object.values(meshCommands),
  ],
}
