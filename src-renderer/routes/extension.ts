import type { PlaneExtension } from '../plane/extension'

export const routesExtension: PlaneExtension = { tools: [], commands: [] }
