import type { Bridge, DesktopBridge } from '../../src-main/bridge'
import { browserBridge } from './browserBridge'
import { bridgeOver } from './desktopBridge'

const desktop = (globalThis as { desktop?: DesktopBridge }).desktop

export const isDesktop = desktop !== undefined

/** Files, questions and the window: from Electron's preload, or else made of what a browser offers. */
export const host: Bridge = desktop ? bridgeOver(desktop) : browserBridge
