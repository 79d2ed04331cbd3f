import type { Bridge } from '../../src-main/bridge'
import { browserBridge } from './browserBridge'

const desktop = (globalThis as { desktop?: Bridge }).desktop

export const isDesktop = desktop !== undefined

/** Files, questions and the window: from Electron's preload, or else made of what a browser offers. */
export const host: Bridge = desktop ?? browserBridge
