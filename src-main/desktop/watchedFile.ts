import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'

export const MISSING = 'missing'

export async function digestOf(chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash('sha256')
  for await (const chunk of chunks) hash.update(chunk)
  return hash.digest('hex')
}

/** A project file, and the digest of what the editor last read from it or wrote to it. */
export class WatchedFile {
  #seen = { stamp: '', digest: '' }

  constructor(
    readonly path: string,
    public digest: string,
  ) {}

  /** Null, `MISSING` or the digest of other content. A file that was only touched, or put back, has not changed. */
  async change(): Promise<string | null> {
    try {
      const { ino, size, mtimeMs, ctimeMs } = await stat(this.path)
      const stamp = [ino, size, mtimeMs, ctimeMs].join()
      if (stamp !== this.#seen.stamp) this.#seen = { stamp, digest: await digestOf(createReadStream(this.path)) }
      return this.#seen.digest === this.digest ? null : this.#seen.digest
    } catch {
      return MISSING
    }
  }
}
