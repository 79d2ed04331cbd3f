import { planeWorkspace } from './plane/workspace'
import { showsSolid } from './space/sweepView'
import { solidWorkspace } from './solid/workspace'
import { spaceWorkspace } from './space/workspace'
import { useDocument } from './stores/document'
import type { Workspace } from './workspace'

export const WORKSPACES = { plane: planeWorkspace, space: spaceWorkspace, solid: solidWorkspace }

export function currentWorkspace(): Workspace {
  if (showsSolid()) return WORKSPACES.solid
  return useDocument().sketch.dimension === 2 ? WORKSPACES.plane : WORKSPACES.space
}
