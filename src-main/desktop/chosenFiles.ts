import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { basename, dirname, join, parse } from 'node:path'
import { extensionOf, withExtension } from '../../src-worker/formats/fileNames'
import { MeshError, type Result } from '../../src-worker/geometry/problem'
import type { ChosenFile, FileContent, OpenedFile, RecentFile } from '../bridge'
import { writeFilesSafely } from '../safeWrite'
import { asResult, makeQueue, readLimited } from './fileAccess'
import type { Memory } from './memory'
import { digestOf, MISSING, WatchedFile } from './watchedFile'

/** By the extension of a chosen file, those of the files of the same name that go with it. */
const COMPANIONS = new Map([
  ['poly', ['node']],
  ['ele', ['node', 'edge', 'face']],
  ['shp', ['dbf', 'cpg']],
])
/** A map's description names its picture freely. */
const MAP = { descriptions: ['yaml', 'yml'], pictures: ['pgm', 'png'] }
const MOST_RECENT = 8

type Question = (names: string[], why: string) => Promise<boolean>

const isProject = (path: string): boolean => extensionOf(path) === 'mwp'
const goesWith = (path: string, extension: string): boolean =>
  COMPANIONS.get(extensionOf(path))?.includes(extension) ?? false

/** The files that the user has chosen, which are the only ones that the page can reach. Each map is by token. */
export class ChosenFiles {
  readonly #sources = new Map<string, string>()
  readonly #targets = new Map<string, string>()
  readonly #recent = new Map<string, string>()
  readonly #projects = new Map<string, WatchedFile>()
  /** So that a save under way is not taken for another program's. */
  readonly #inTurn = makeQueue()

  constructor(readonly memory: Memory) {}

  /** Where a dialog starts. */
  folderFor(kind?: string): string {
    const { folder, exportFolder } = this.memory.read()
    const wishes = [kind && kind !== 'mwp' ? exportFolder : undefined, folder]
    return wishes.find((wish) => wish && existsSync(wish)) ?? process.cwd()
  }

  open(path: string, role: 'document' | 'part' = 'document'): Promise<Result<OpenedFile>> {
    return asResult(async () => {
      const bytes = await readLimited(path)
      const isDocument = role === 'document'
      const file = isDocument && isProject(path) ? this.resume(path, await digestOf([bytes])) : chosen(path)
      this.#sources.set(file.token, path)
      if (isDocument) this.#remember(path)
      return { ...file, bytes }
    })
  }

  async reopen(token: string): Promise<Result<OpenedFile> | null> {
    const path = this.#recent.get(token) ?? this.#projects.get(token)?.path
    return path ? this.open(path) : null
  }

  /** Takes up a project that was last seen with the given digest. */
  resume(path: string, digest: string): ChosenFile {
    const file = chosen(path)
    this.#targets.set(file.token, path)
    this.#projects.set(file.token, new WatchedFile(path, digest))
    return file
  }

  target(path: string): ChosenFile {
    const file = chosen(path)
    this.#targets.set(file.token, path)
    if (!isProject(path)) this.memory.change({ exportFolder: dirname(path) })
    return file
  }

  project(token: string): WatchedFile | undefined {
    return this.#projects.get(token)
  }

  outsideChange(token: string): Promise<string | null> {
    return this.#inTurn(async () => this.#projects.get(token)?.change() ?? null)
  }

  recent(): RecentFile[] {
    const tokens = new Map([...this.#recent].map(([token, path]) => [path, token]))
    const paths = this.memory.read().recent.filter((path) => existsSync(path))
    return paths.map((path) => {
      const token = tokens.get(path) ?? randomUUID()
      this.#recent.set(token, path)
      return { token, name: basename(path), folder: basename(dirname(path)) }
    })
  }

  forgetRecent(): void {
    this.#recent.clear()
    this.memory.change({ recent: [] })
  }

  async readCompanion(token: string, name: string): Promise<Uint8Array | null> {
    const path = this.#sources.get(token)
    if (!path || basename(name) !== name) return null
    const belongs = MAP.descriptions.includes(extensionOf(path))
      ? MAP.pictures.includes(extensionOf(name))
      : parse(name).name === parse(path).name && goesWith(path, extensionOf(name))
    return belongs ? readLimited(join(dirname(path), name)).catch(() => null) : null
  }

  /** The user chose one name. `mayReplace` is asked about whatever else would be lost. */
  write(token: string, files: FileContent[], mayReplace: Question): Promise<Result<boolean>> {
    return asResult(() => this.#inTurn(() => this.#write(token, files, mayReplace)))
  }

  async #write(token: string, files: FileContent[], mayReplace: Question): Promise<boolean> {
    const path = this.#targets.get(token)
    if (!path) throw notChosen()
    const all = files.map(({ extension, chunks }) => ({ path: pathBeside(path, extension), chunks }))
    const unasked = all.filter((file) => file.path !== path && existsSync(file.path)).map((file) => basename(file.path))
    if (unasked.length > 0 && !(await mayReplace(unasked, 'This format is made of several files of one name.'))) {
      return false
    }
    const change = await this.#projects.get(token)?.change()
    const isContested = change && change !== MISSING
    if (isContested && !(await mayReplace([basename(path)], 'Another program has changed it since.'))) return false
    await writeFilesSafely(all)
    if (isProject(path)) {
      this.#projects.set(token, new WatchedFile(path, await digestOf(files.flatMap(({ chunks }) => chunks))))
      this.#remember(path)
    }
    return true
  }

  #remember(path: string): void {
    const others = this.memory.read().recent.filter((other) => other !== path)
    this.memory.change({ folder: dirname(path), recent: [path, ...others].slice(0, MOST_RECENT) })
  }
}

const chosen = (path: string): ChosenFile => ({ token: randomUUID(), name: basename(path) })

const notChosen = (): MeshError => new MeshError('cannotWrite', 'That file was not chosen for writing.')

function pathBeside(path: string, extension?: string): string {
  if (!extension || extension === extensionOf(path)) return path
  if (goesWith(path, extension)) return withExtension(path, extension)
  throw notChosen()
}
