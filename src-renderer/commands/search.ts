import type { Command } from './command'

/** The commands that have every typed word in their name or their menu's, those whose name begins so first. */
export function searchCommands(commands: Command[], query: string): Command[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean)
  const rankOf = ({ label }: Command): number =>
    words.reduce((rank, word) => {
      const name = label.toLowerCase()
      return rank + (name.startsWith(word) ? 0 : name.includes(` ${word}`) ? 1 : 2)
    }, 0)
  return commands
    .filter(({ label, menu }) => menu && words.every((word) => `${menu[0]} ${label}`.toLowerCase().includes(word)))
    .sort((a, b) => rankOf(a) - rankOf(b))
}
