import { planeWorkspace } from './plane/workspace'
import { spaceWorkspace } from './space/workspace'
import type { Workspace } from './workspace'
import type { Dimension } from '../src-worker/geometry/mesh'

export const WORKSPACES: Record<Dimension, Workspace> = { 2: planeWorkspace, 3: spaceWorkspace }
