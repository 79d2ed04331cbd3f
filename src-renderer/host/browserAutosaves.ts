// In a browser, unsaved work is kept in the page's private file system. A tab holds a lock on its own for as long as
// it lives, so one that is not locked was left behind.
import type { Autosave, Bridge } from '../../src-main/bridge'
import type { Result } from '../../src-worker/geometry/problem'

type AutosaveTasks = Pick<Bridge, 'autosave' | 'abandonedAutosaves' | 'openAutosave' | 'dropAutosave'>

const ownId = crypto.randomUUID()
let locked: Promise<void> | undefined

const folder = (): Promise<FileSystemDirectoryHandle> => navigator.storage.getDirectory()
const fileOf = async (id: string): Promise<File> => (await (await folder()).getFileHandle(id)).getFile()

/** The first line is the document's name, as JSON, and the rest is the project. */
async function read(id: string): Promise<{ name: string; time: number; bytes: Uint8Array }> {
  const file = await fileOf(id)
  const bytes = new Uint8Array(await file.arrayBuffer())
  const end = bytes.indexOf(10)
  const name: string = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)))
  return { name, time: file.lastModified, bytes: bytes.subarray(end + 1) }
}

async function write(name: string, chunks: Uint8Array[]): Promise<void> {
  await (locked ??= new Promise((held) => navigator.locks.request(ownId, () => new Promise(() => held()))))
  const stream = await (await (await folder()).getFileHandle(ownId, { create: true })).createWritable()
  await stream.write(new Blob([`${JSON.stringify(name)}\n`, ...(chunks as BlobPart[])]))
  await stream.close()
}

async function abandoned(): Promise<Autosave[]> {
  const { held = [] } = await navigator.locks.query()
  const found: Autosave[] = []
  for await (const id of (await folder()).keys()) {
    const work = held.some(({ name }) => name === id) ? undefined : await read(id).catch(() => undefined)
    if (work) found.push({ id, name: work.name, time: work.time })
  }
  return found.sort((a, b) => b.time - a.time)
}

const asResult = <Value>(work: Promise<Value>): Promise<Result<Value>> =>
  work.then(
    (value) => ({ ok: true, value }),
    (error: Error) => ({ ok: false, problem: { code: 'browserStorage', message: error.message, at: [] } }),
  )

/** So that a late write cannot bring back what was dropped. */
const inTurn = <Value>(task: () => Promise<Value>): Promise<Value> => navigator.locks.request('autosaves', task)

export const browserAutosaves: AutosaveTasks = {
  autosave: (name, _token, chunks) => asResult(inTurn(() => write(name, chunks))),
  abandonedAutosaves: () => abandoned().catch(() => []),
  openAutosave: (id) => asResult(read(id)),
  dropAutosave: (id) => inTurn(async () => (await folder()).removeEntry(id ?? ownId)).catch(() => undefined),
}
