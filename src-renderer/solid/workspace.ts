import { meshingCommands } from '../commands/meshingCommands'
import { colouringCommands, meshCommands, standardViews, turnCommands, viewCommands } from '../space/commands'
import { spaceMeasureTool } from '../space/measuring'
import type { Workspace } from '../workspace'
import { partCommands } from './commands'
import SolidInspector from './inspector/SolidInspector.vue'
import SolidViewport from './SolidViewport.vue'
import { sweepCommands } from './sweepCommands'
import { bodyTool, patchTool } from './tools'

const { fitSelection, snapping, ...commandsOfView } = viewCommands

/** For an imported surface, and for the tetrahedra of a sweep. */
export const solidWorkspace: Workspace = {
  viewport: SolidViewport,
  inspector: SolidInspector,
  tools: [[patchTool, bodyTool], [spaceMeasureTool]],
  commands: [
    ...Object.values(commandsOfView),
    partCommands.fitSelection,
    ...standardViews.map(({ command }) => command),
    ...turnCommands,
    ...Object.values(meshingCommands),
    ...Object.values(sweepCommands),
    ...colouringCommands,
    meshCommands.worstCell,
  ],
}
