import { usePreferences } from '../stores/preferences'
import type { Command } from './command'

const THEMES = [
  ['system', 'System Theme'],
  ['light', 'Light Theme'],
  ['dark', 'Dark Theme'],
] as const

export const themeCommands = THEMES.map(([theme, label]): Command => ({
  id: `theme.${theme}`,
  label,
  menu: ['View', 'theme'],
  checked: () => usePreferences().theme === theme,
  run: () => (usePreferences().theme = theme),
}))
