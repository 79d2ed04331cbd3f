import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { Tool } from '../workspace'

export const useTools = defineStore('tools', () => {
  const active = shallowRef<Tool>()
  /** Set by a viewport for as long as a drag lasts. Esc calls it, and other commands wait. */
  const cancelDrag = shallowRef<() => void>()

  function choose(tool: Tool): void {
    cancelDrag.value?.()
    active.value?.cancel?.()
    active.value = tool
  }

  return { active, cancelDrag, choose }
})
