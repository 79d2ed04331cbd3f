// Each running editor keeps its unsaved work in a folder of its own, named after its process. A folder whose process
// has gone was left by a crash.
import { randomUUID } from 'node:crypto'
import { mkdir, readdir, readFile, rm } from 'node:fs/promises'
import { uptime } from 'node:os'
import { join } from 'node:path'
import { z } from 'zod'
import { MeshError } from '../../src-worker/geometry/problem'
import type { Autosave } from '../bridge'
import { errorCode, reasonOf } from '../fileErrors'
import { writeFilesSafely } from '../safeWrite'
import { makeQueue, readLimited } from './fileAccess'

const PROJECT = 'project.mwp'
const ABOUT = 'about.json'

const aboutSchema = z.object({
  name: z.string(),
  time: z.number(),
  file: z.object({ path: z.string(), digest: z.string() }).optional(),
})

type About = z.infer<typeof aboutSchema>

const freshId = (): string => `${process.pid}-${randomUUID()}`

export class Autosaves {
  #id = freshId()
  /** So that a late write cannot bring back what was dropped. */
  readonly #inTurn = makeQueue()

  constructor(readonly folder: string) {}

  write(name: string, file: About['file'], chunks: Uint8Array[]): Promise<void> {
    const own = join(this.folder, this.#id)
    const about: About = { name, time: Date.now(), file }
    return this.#inTurn(async () => {
      await mkdir(own, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
        throw new MeshError('cannotWrite', `Cannot write in ${this.folder}: ${reasonOf(error)}.`)
      })
      await writeFilesSafely([
        { path: join(own, PROJECT), chunks },
        { path: join(own, ABOUT), chunks: [Buffer.from(JSON.stringify(about))] },
      ])
    })
  }

  /** For when the page has crashed: what it left is offered to the next page, which must not write over it. */
  abandon(): void {
    this.#id = freshId()
  }

  async abandoned(): Promise<Autosave[]> {
    const ids = await this.#inTurn(() => readdir(this.folder)).catch(() => [])
    const found: Autosave[] = []
    for (const id of ids.filter((id) => id !== this.#id)) {
      const about = await this.#about(id)
      if (about && !isInUse(id, about.time)) found.push({ id, name: about.name, time: about.time })
    }
    return found.sort((a, b) => b.time - a.time)
  }

  async read(id: string): Promise<{ bytes: Uint8Array; file: About['file'] }> {
    if (!(await this.#isAbandoned(id))) throw new MeshError('cannotRead', 'Another window has taken that work.')
    return { bytes: await readLimited(join(this.folder, id, PROJECT)), file: (await this.#about(id))?.file }
  }

  /** With no id, this editor's own. One that cannot be removed is only offered once more. */
  async drop(id = this.#id): Promise<void> {
    if (id !== this.#id && !(await this.#isAbandoned(id))) return
    await this.#inTurn(() => rm(join(this.folder, id), { recursive: true, force: true })).catch(() => undefined)
  }

  async #isAbandoned(id: string): Promise<boolean> {
    return (await this.abandoned()).some((autosave) => autosave.id === id)
  }

  #about(id: string): Promise<About | undefined> {
    return readFile(join(this.folder, id, ABOUT), 'utf8')
      .then((text) => aboutSchema.parse(JSON.parse(text)))
      .catch(() => undefined)
  }
}

/** Whether another editor still has it. A process number from before the machine started means nothing now. */
function isInUse(id: string, time: number): boolean {
  const owner = parseInt(id)
  if (!(owner > 0) || owner === process.pid || time < Date.now() - 1000 * uptime()) return false
  try {
    return process.kill(owner, 0)
  } catch (error) {
    return errorCode(error) !== 'ESRCH'
  }
}
