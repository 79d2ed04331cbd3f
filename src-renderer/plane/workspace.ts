import { meshingCommands } from '../commands/meshingCommands'
import { routesExtension } from '../routes/extension'
import { sweepCommands } from '../solid/sweepCommands'
import { liftCommand } from '../space/lifting'
import { flipTool, forbidTool } from '../tools/edgeTools'
import { arcTool, circleTool, pointTool, polygonTool, polylineTool, rectangleTool } from '../tools/figures'
import { deleteTool, holeTool } from '../tools/removingTools'
import { moveTool, selectTool } from '../tools/selectTools'
import { rotateTool, scaleTool } from '../tools/turningTools'
import { withTypedClicks } from '../tools/typedClicks'
import PlaneViewport from '../viewport/PlaneViewport.vue'
import type { Workspace } from '../workspace'
import { colouringCommands, meshCommands, viewCommands } from './commands'
import PlaneInspector from './inspector/PlaneInspector.vue'
import { planeMeasureTool } from './measuring'

export const planeWorkspace: Workspace = {
  viewport: PlaneViewport,
  inspector: PlaneInspector,
  tools: [
    [selectTool, moveTool, rotateTool, scaleTool, planeMeasureTool],
    [pointTool, polylineTool, polygonTool, rectangleTool, circleTool, arcTool],
    [withTypedClicks(holeTool), withTypedClicks(deleteTool, (start) => deleteTool.grab!(start)!)],
    [withTypedClicks(flipTool), withTypedClicks(forbidTool)],
    routesExtension.tools,
  ].filter((group) => group.length > 0),
  commands: [
    ...Object.values(viewCommands),
    ...Object.values(meshingCommands),
    ...Object.values(sweepCommands),
    ...colouringCommands,
    ...Object.values(meshCommands),
    liftCommand,
    ...routesExtension.commands,
  ],
}
