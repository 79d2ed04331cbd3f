import { useLocalStorage, usePreferredDark } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import type { WindowState } from '../../src-main/bridge'
import { DARK_PALETTE, LIGHT_PALETTE } from '../colours'

/** What belongs to the user and not to a project. It outlives the window. */
export const usePreferences = defineStore('preferences', () => {
  const theme = useLocalStorage<WindowState['theme']>('theme', 'system')
  const systemIsDark = usePreferredDark()
  const dark = computed(() => (theme.value === 'system' ? systemIsDark.value : theme.value === 'dark'))
  return {
    theme,
    dark,
    palette: computed(() => (dark.value ? DARK_PALETTE : LIGHT_PALETTE)),
    grid: useLocalStorage('grid', true),
    snapping: useLocalStorage('snapping', true),
    boundaryNames: useLocalStorage('boundaryNames', true),
    welcome: useLocalStorage('welcome', true),
    exportFormat: useLocalStorage('exportFormat', ''),
  }
})
