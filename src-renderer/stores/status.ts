import { defineStore } from 'pinia'
import { ref } from 'vue'

/** What the viewport on show has to say in the status bar. */
export const useStatus = defineStore('status', () => ({
  /** The pointer's coordinates. */
  cursor: ref(''),
  /** The size of the mesh. */
  counts: ref(''),
}))
