import { screen, type BrowserWindow, type Rectangle } from 'electron'
import type { Memory } from './memory'

const FIRST_SIZE = { width: 1400, height: 900 }
const RESTING_MS = 500

/** Where the window last was, pulled in to fit the screens that there are now. */
export function rememberedBounds(memory: Memory): Partial<Rectangle> {
  const last = memory.read().window
  if (!last) return FIRST_SIZE
  const area = screen.getDisplayMatching(last).workArea
  const [width, height] = [Math.min(last.width, area.width), Math.min(last.height, area.height)]
  const x = Math.max(area.x, Math.min(last.x, area.x + area.width - width))
  const y = Math.max(area.y, Math.min(last.y, area.y + area.height - height))
  return { x, y, width, height }
}

export function keepPlace(window: BrowserWindow, memory: Memory): void {
  if (memory.read().window?.maximized) window.maximize()
  let timer: NodeJS.Timeout | undefined
  const note = (): void => {
    if (window.isDestroyed()) return
    memory.change({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } })
  }
  const noteSoon = (): void => {
    clearTimeout(timer)
    timer = setTimeout(note, RESTING_MS)
  }
  window.on('resize', noteSoon).on('move', noteSoon).on('close', note)
}
