// Saving that never harms the old file: the new one is written beside it, flushed to the disk, and renamed over it.
import { randomBytes } from 'node:crypto'
import { constants, type Stats } from 'node:fs'
import { access, copyFile, link, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import { MeshError } from '../src-worker/geometry/problem'
import { errorCode, reasonOf } from './fileErrors'

export interface FileToWrite {
  path: string
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>
}

interface Replacement extends FileToWrite {
  /** Where `path` leads, through any symbolic links. */
  target: string
  old: Stats | undefined
  draft: string
  /** Holds the old file until the last of several is in place. */
  backup: string
}

/**
 * Writes all of the files or none. A failure of the file system is a `MeshError` with the code `cannotWrite`.
 * `signal` abandons the writing, and likewise leaves the old files and nothing else.
 */
export async function writeFilesSafely(files: readonly FileToWrite[], signal?: AbortSignal): Promise<void> {
  const replacements: Replacement[] = []
  for (const file of files) replacements.push(await blaming(file, () => plan(file)))
  try {
    for (const file of replacements) await blaming(file, () => writeDraft(file, signal))
    await putInPlace(replacements)
  } finally {
    await Promise.allSettled(replacements.map(({ draft }) => rm(draft, { force: true })))
  }
  for (const folder of new Set(replacements.map(({ target }) => dirname(target)))) await flushFolder(folder)
}

/** Refuses now what `writeFilesSafely` would refuse before its first byte, to spare a long job that could not be saved. */
export async function checkWritable(paths: readonly string[]): Promise<void> {
  for (const file of paths.map((path) => ({ path, chunks: [] }))) await blaming(file, () => plan(file))
}

const cannotWrite = (path: string, reason: string): MeshError =>
  new MeshError('cannotWrite', `Cannot write ${path}: ${reason}.`, { file: path })

async function blaming<T>({ path }: FileToWrite, work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    const reason = errorCode(error) === 'ENOENT' ? 'its folder does not exist' : reasonOf(error)
    throw reason ? cannotWrite(path, reason) : error
  }
}

async function plan(file: FileToWrite): Promise<Replacement> {
  const old = await stat(file.path).catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') throw error
    return undefined
  })
  if (old && !old.isFile())
    throw cannotWrite(file.path, old.isDirectory() ? 'it is a folder' : 'it is not a plain file')
  // A rename asks leave of the folder alone, and would go straight over a file that its owner has protected.
  if (old) await access(file.path, constants.W_OK)
  const target = await followLinks(file.path)
  const beside = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomBytes(6).toString('hex')}`)
  return { ...file, target, old, draft: `${beside}.tmp`, backup: `${beside}.old` }
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. `stat` has ruled out a cycle. */
async function followLinks(path: string): Promise<string> {
  const folder = await realpath(dirname(path))
  const next = await readlink(path).catch(() => undefined)
  return next === undefined ? join(folder, basename(path)) : followLinks(resolve(folder, next))
}

async function writeDraft({ draft, old, chunks }: Replacement, signal?: AbortSignal): Promise<void> {
  const handle = await open(draft, 'wx', old ? 0o600 : 0o666)
  // One chunk is on its way to the disk while the next is made.
  let writing = Promise.resolve()
  try {
    for await (const chunk of chunks) {
      await writing
      signal?.throwIfAborted()
      writing = handle.writeFile(chunk)
      writing.catch(ignore)
    }
    await writing
    if (old) {
      // Only root may give a file away, and some file systems know no owners or modes.
      await handle.chown(old.uid, old.gid).catch(ignore)
      await handle.chmod(old.mode & 0o7777).catch(ignore)
    }
    await handle.sync()
  } finally {
    await writing.catch(ignore)
    await handle.close()
  }
}

async function putInPlace(replacements: Replacement[]): Promise<void> {
  const placed: Replacement[] = []
  try {
    for (const file of replacements) {
      await blaming(file, async () => {
        const { old, target, backup, draft } = file
        if (old && file !== replacements.at(-1)) await link(target, backup).catch(() => copyFile(target, backup))
        await rename(draft, target)
      })
      placed.push(file)
    }
  } catch (error) {
    await Promise.allSettled(placed.map(({ old, target, backup }) => (old ? rename(backup, target) : rm(target))))
    await rm(replacements[placed.length].backup, { force: true }).catch(ignore)
    throw error
  }
  await Promise.allSettled(placed.map(({ backup }) => rm(backup, { force: true })))
}

/** Makes the rename itself last through a power cut, where the system lets a folder be opened: Windows does not. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(ignore)
  await handle?.sync().catch(ignore)
  await handle?.close()
}

const ignore = (): undefined => undefined
