import { MousePointer2 } from '@lucide/vue'
import type { Workspace } from '../workspace'

export const spaceWorkspace: Workspace = {
  viewport: () => null,
  inspector: () => null,
  tools: [[{ id: 'select', label: 'Select', icon: MousePointer2, key: 'V', hint: () => '' }]],
  commands: [],
}
