// A command's INPUT, from the disk: something to mesh, or a finished mesh.
import { readFileSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { Reading, SourceFile } from '../../src-worker/formats/format'
import { checkLimit } from '../../src-worker/formats/limits'
import { readFinishedMesh, readSketch } from '../../src-worker/formats/reading'
import type { Mesh } from '../../src-worker/geometry/mesh'
import { MeshError } from '../../src-worker/geometry/problem'
import { checkOptions } from '../../src-worker/project/checkOptions'
import type { MeshOptions } from '../../src-worker/project/sketch/settings'
import { withNames } from '../../src-worker/project/solid/names'
import { errorCode, reasonOf } from '../fileErrors'
import { meshOptionsOf, readOptionsOf, type MeshFlags } from './flags'

interface InputFile extends SourceFile {
  /** The file and each companion that has been read. */
  paths: string[]
}

function readBytes(path: string): Uint8Array {
  try {
    checkLimit('bytes', statSync(path).size, path)
    const buffer = readFileSync(path)
    return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length)
  } catch (error) {
    const reason = reasonOf(error)
    if (!reason) throw error
    const code = errorCode(error) === 'ENOENT' ? 'missingFile' : 'cannotRead'
    throw new MeshError(code, `Cannot read ${path}: ${reason}.`, { file: path })
  }
}

export function openInput(path: string): InputFile {
  const paths = [path]
  const companion = (name: string): Uint8Array | undefined => {
    const beside = join(dirname(path), name)
    try {
      const bytes = readBytes(beside)
      paths.push(beside)
      return bytes
    } catch (error) {
      if (error instanceof MeshError && error.code === 'missingFile') return undefined
      throw error
    }
  }
  return { name: basename(path), bytes: readBytes(path), companion, paths }
}

/** Lays the flags over the settings and names that came with the sketch. */
export function withFlags({ sketch, warnings }: Reading, flags: MeshFlags): Reading {
  const saved: MeshOptions = flags.ignoreSettings ? {} : { ...sketch.settings }
  const given = meshOptionsOf(flags)
  // A sweep of the other kind replaces the saved one, whose layers were chosen for it.
  if ((given.extrude && saved.revolve) || (given.revolve && saved.extrude)) {
    for (const name of ['extrude', 'revolve', 'layers'] as const) delete saved[name]
  }
  const settings = { ...saved, ...given }
  checkOptions(settings, sketch.dimension)
  const named = withNames({ ...sketch, settings }, 'facet', flags.patch ?? [])
  return { sketch: withNames(named, 'cell', flags.body ?? []), warnings }
}

export type Source = { paths: string[] } & (({ kind: 'sketch' } & Reading) | { kind: 'mesh'; mesh: Mesh })

export function readSource(path: string, flags: MeshFlags): Source {
  const file = openInput(path)
  const { paths } = file
  const mesh = readFinishedMesh(file)
  if (mesh) return { kind: 'mesh', mesh, paths }
  return { kind: 'sketch', ...withFlags(readSketch(file, readOptionsOf(flags)), flags), paths }
}
