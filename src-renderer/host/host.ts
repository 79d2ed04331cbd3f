import type { Bridge, DesktopBridge, FileContent } from '../../src-main/bridge'
import { browserBridge } from './browserBridge'

const desktop = (globalThis as { desktop?: DesktopBridge }).desktop

const PIECE_BYTES = 2 ** 20

function bridgeOver(preload: DesktopBridge): Bridge {
  async function ticketsFor(chunks: Uint8Array[]): Promise<number[]> {
    const tickets: number[] = []
    for (const chunk of chunks) {
      for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
        tickets.push(await preload.sendAhead(chunk.slice(start, start + PIECE_BYTES)))
      }
    }
    return tickets
  }

  return {
    ...preload,
    autosave: async (name, token, chunks) => preload.autosave(name, token, await ticketsFor(chunks)),
    async writeFiles(token, files) {
      const sent: FileContent<number>[] = []
      for (const file of files) sent.push({ ...file, chunks: await ticketsFor(file.chunks) })
      return preload.writeFiles(token, sent)
    },
  }
}

export const isDesktop = desktop !== undefined

/** Files, questions and the window: from Electron's preload, or else made of what a browser offers. */
export const host: Bridge = desktop ? bridgeOver(desktop) : browserBridge
