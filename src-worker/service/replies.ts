// What passes from a worker to the page besides plain return values.
import type { OutputFile, Writing } from '../formats/format'
import type { ProgressListener } from '../geometry/mesh'
import type { Problem } from '../geometry/problem'

export interface Progress {
  stage: string
  fraction: number
}

/** What a worker says unasked. */
export interface Tidings {
  progress?: Progress
  /** The name of a lock that it holds for as long as it lives. */
  lifeLock?: string
}

/** No event tells a page that its worker has ended, but the browser does pass on the worker's locks. */
export function announceLife(): void {
  const lifeLock = crypto.randomUUID()
  void navigator.locks.request(lifeLock, () => new Promise(() => postMessage({ lifeLock } satisfies Tidings)))
}

const PROGRESS_INTERVAL_MS = 50
let lastReport = 0

/** Moves the progress bar of the job that this worker is running. Comlink passes over a message with no id. */
export const reportProgress: ProgressListener = (stage, fraction) => {
  if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return
  lastReport = performance.now()
  postMessage({ progress: { stage, fraction } } satisfies Tidings)
}

/** A `Writing` that has run to its end, and so can cross to the page. */
export interface Written {
  files: (Omit<OutputFile, 'chunks'> & { chunks: Uint8Array[] })[]
  warnings: Problem[]
}

export const finishWriting = ({ files, warnings }: Writing): Written => ({
  files: files.map((file) => ({ ...file, chunks: [...file.chunks] })),
  warnings,
})
