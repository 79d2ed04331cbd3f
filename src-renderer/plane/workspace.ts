import { routesExtension } from '../routes/extension'
import { sweepCommand } from '../solid/sweepView'
import { liftCommand } from '../space/lifting'
import { flipTool, forbidTool } from '../tools/edgeTools'
import { arcTool, circleTool, pointTool, polygonTool, polylineTool, rectangleTool } from '../tools/figures'
import { deleteTool, holeTool } from '../tools/removingTools'
import { moveTool, selectTool } from '../tools/selectTools'
import PlaneViewport from '../viewport/PlaneViewport.vue'
import type { Workspace } from '../workspace'
import { colouringCommands, meshCommands, viewCommands } from './commands'
import PlaneInspector from './inspector/PlaneInspector.vue'

export const planeWorkspace: Workspace = {
  viewport: PlaneViewport,
  inspector: PlaneInspector,
  tools: [
    [selectTool, moveTool],
    [pointTool, polylineTool, polygonTool, rectangleTool, circleTool, arcTool],
    [holeTool, deleteTool],
    [flipTool, forbidTool],
    routesExtension.tools,
  ].filter((group) => group.length > 0),
  commands: [
    ...Object.values(viewCommands),
    sweepCommand,
    ...colouringCommands,
    ...Object.values(meshCommands),
    liftCommand,
    ...routesExtension.commands,
  ],
}
