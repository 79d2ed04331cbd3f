// Files handed to the page itself, by a drop or a browser's picker. Those that come together are companions.
import type { FileKind, OpenedFile } from '../../src-main/bridge'
import type { Result } from '../../src-worker/geometry/problem'
import { spareEngine } from '../engine'
import { hasExtension } from '../files/names'

let adopted: File[] = []

/** Of files that come together, the one to open is the one whose kind is listed first: a `.poly` before its `.node`. */
export async function adoptFiles(files: File[], kinds: FileKind[]): Promise<Result<OpenedFile> | null> {
  if (files.length === 0) return null
  adopted = files
  const extensions = kinds.flatMap((kind) => kind.extensions)
  const file =
    extensions.flatMap((extension) => files.filter(({ name }) => hasExtension(name, extension)))[0] ?? files[0]
  const bytes = await bytesOf(file)
  return bytes.ok ? { ok: true, value: { token: file.name, name: file.name, bytes: bytes.value } } : bytes
}

export async function companionAmongAdopted(_token: string, name: string): Promise<Uint8Array | null> {
  const file = adopted.find((other) => other.name === name)
  const bytes = file && (await bytesOf(file))
  return bytes?.ok ? bytes.value : null
}

async function bytesOf(file: File): Promise<Result<Uint8Array>> {
  const size = await spareEngine().checkSize(file.name, file.size)
  if (!size.ok) return size
  try {
    return { ok: true, value: new Uint8Array(await file.arrayBuffer()) }
  } catch {
    const message = `Cannot read ${file.name}: it is a folder, or it has been moved.`
    return { ok: false, problem: { code: 'cannotRead', message, at: [], file: file.name } }
  }
}
