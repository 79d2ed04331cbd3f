import { readFile, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { checkLimit } from '../../src-worker/formats/limits'
import { MeshError, type Result } from '../../src-worker/geometry/problem'
import { reasonOf } from '../fileErrors'

export async function readLimited(path: string): Promise<Uint8Array> {
  try {
    checkLimit('bytes', (await stat(path)).size, basename(path))
    return await readFile(path)
  } catch (error) {
    const reason = reasonOf(error)
    throw reason ? new MeshError('cannotRead', `Cannot read ${path}: ${reason}.`, { file: path }) : error
  }
}

export async function asResult<Value>(work: () => Promise<Value>): Promise<Result<Value>> {
  try {
    return { ok: true, value: await work() }
  } catch (error) {
    if (error instanceof MeshError) return { ok: false, problem: error.toJSON() }
    throw error
  }
}

/** Makes a function that runs its tasks one after another, whether or not they fail. */
export function makeQueue(): <Value>(task: () => Promise<Value>) => Promise<Value> {
  let last: Promise<unknown> = Promise.resolve()
  return (task) => {
    const result = last.then(task)
    last = result.catch(() => undefined)
    return result
  }
}
