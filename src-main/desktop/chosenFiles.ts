import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { readFile, stat } from 'node:fs/promises'
import { basename, dirname, join, parse } from 'node:path'
import { extensionOf, withExtension } from '../../src-worker/formats/fileNames'
import { checkLimit } from '../../src-worker/formats/limits'
import { MeshError, type Result } from '../../src-worker/geometry/problem'
import type { ChosenFile, FileContent, OpenedFile } from '../bridge'
import { reasonOf } from '../fileErrors'
import { writeFilesSafely } from '../safeWrite'

/** A map's description names its picture freely. Every other companion shares the name of the file it goes with. */
const PICTURE_EXTENSIONS = ['pgm', 'png']

/** The files that the user has chosen, which are the only ones that the page can reach. */
export class ChosenFiles {
  /** Where the next dialog starts. */
  lastFolder = process.cwd()
  readonly #sources = new Map<string, string>()
  readonly #targets = new Map<string, string>()

  open(path: string): Promise<Result<OpenedFile>> {
    return asResult(async () => {
      const bytes = await readLimited(path)
      const file = this.#choose(path, this.#sources)
      if (extensionOf(path) === 'mwp') this.#targets.set(file.token, path)
      return { ...file, bytes }
    })
  }

  target(path: string): ChosenFile {
    return this.#choose(path, this.#targets)
  }

  async readCompanion(token: string, name: string): Promise<Uint8Array | null> {
    const path = this.#sources.get(token)
    if (!path || basename(name) !== name) return null
    const belongs = parse(name).name === parse(path).name || PICTURE_EXTENSIONS.includes(extensionOf(name))
    return belongs ? readLimited(join(dirname(path), name)).catch(() => null) : null
  }

  /** The user chose one name. `mayReplace` is asked about other files that would go with it, if they exist. */
  write(
    token: string,
    files: FileContent[],
    mayReplace: (names: string[]) => Promise<boolean>,
  ): Promise<Result<boolean>> {
    return asResult(async () => {
      const path = this.#targets.get(token)
      if (!path) throw new MeshError('cannotWrite', 'That file was not chosen for writing.')
      const all = files.map(({ extension, chunks }) => ({
        path: extension ? withExtension(path, extension) : path,
        chunks,
      }))
      const unasked = all
        .filter((file) => file.path !== path && existsSync(file.path))
        .map((file) => basename(file.path))
      if (unasked.length > 0 && !(await mayReplace(unasked))) return false
      await writeFilesSafely(all)
      return true
    })
  }

  #choose(path: string, paths: Map<string, string>): ChosenFile {
    const token = randomUUID()
    paths.set(token, path)
    this.lastFolder = dirname(path)
    return { token, name: basename(path) }
  }
}

async function readLimited(path: string): Promise<Uint8Array> {
  try {
    checkLimit('bytes', (await stat(path)).size, basename(path))
    return await readFile(path)
  } catch (error) {
    const reason = reasonOf(error)
    throw reason ? new MeshError('cannotRead', `Cannot read ${path}: ${reason}.`, { file: path }) : error
  }
}

async function asResult<Value>(work: () => Promise<Value>): Promise<Result<Value>> {
  try {
    return { ok: true, value: await work() }
  } catch (error) {
    if (error instanceof MeshError) return { ok: false, problem: error.toJSON() }
    throw error
  }
}
