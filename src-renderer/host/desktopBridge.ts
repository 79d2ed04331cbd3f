// The preload's bridge, with bytes whole where it passes them in pieces.
import type { Bridge, DesktopBridge, FileContent, Parcel } from '../../src-main/bridge'
import type { Result } from '../../src-worker/geometry/problem'

const PIECE_BYTES = 2 ** 20

export function bridgeOver(preload: DesktopBridge): Bridge {
  async function ticketsFor(chunks: Uint8Array[]): Promise<number[]> {
    const tickets: number[] = []
    for (const chunk of chunks) {
      for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
        tickets.push(await preload.sendAhead(chunk.slice(start, start + PIECE_BYTES)))
      }
    }
    return tickets
  }

  async function collect({ ticket, size }: Parcel): Promise<Uint8Array> {
    const bytes = new Uint8Array(size)
    let filled = 0
    do {
      const piece = await preload.collect(ticket)
      bytes.set(piece, filled)
      filled += piece.length
    } while (filled < size)
    return bytes
  }

  async function withBytes<File>(
    result: Result<File & { bytes: Parcel }>,
  ): Promise<Result<Omit<File, 'bytes'> & { bytes: Uint8Array }>> {
    return result.ok ? { ok: true, value: { ...result.value, bytes: await collect(result.value.bytes) } } : result
  }

  return {
    ...preload,
    openStartupFile: () => preload.openStartupFile().then((result) => result && withBytes(result)),
    openFile: (...values) => preload.openFile(...values).then((result) => result && withBytes(result)),
    reopenFile: (token) => preload.reopenFile(token).then((result) => result && withBytes(result)),
    openAutosave: (id) => preload.openAutosave(id).then(withBytes),
    readCompanion: (token, name) => preload.readCompanion(token, name).then((parcel) => parcel && collect(parcel)),
    autosave: async (name, token, chunks) => preload.autosave(name, token, await ticketsFor(chunks)),
    async writeFiles(token, files) {
      const sent: FileContent<number>[] = []
      for (const file of files) sent.push({ ...file, chunks: await ticketsFor(file.chunks) })
      return preload.writeFiles(token, sent)
    },
  }
}
