// The files that a command may not write over, each with the reason.
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { MeshError } from '../../src-worker/geometry/problem'

type Refusal = (path: string) => MeshError

export class ReservedFiles {
  private readonly refusals = new Map<string, Refusal>()

  /** `sentence` is given the name by which someone tries to write the file. */
  add(path: string, code: 'outputIsInput' | 'outputsClash', sentence: (path: string) => string): void {
    this.refusals.set(identityOf(path), (file) => new MeshError(code, sentence(file), { file }))
  }

  check(path: string): void {
    const refusal = this.refusals.get(identityOf(path))
    if (refusal) throw refusal(path)
  }
}

/** The same for every name of a file: through links, and in any letter case where the file system ignores it. */
function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true })
    return `${dev} ${ino || resolve(path)}`
  } catch {
    return resolve(path)
  }
}
