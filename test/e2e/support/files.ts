import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

/** A folder that lasts for one test file. The result names a file in it, and writes the file if given its content. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'meshwright-e2e-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return (name, content = undefined) => {
    if (content !== undefined) writeFileSync(join(folder, name), content)
    return join(folder, name)
  }
}

/** The summary that the built command line gives. */
export const meshOnCommandLine = (...words) =>
  JSON.parse(
    execFileSync(process.execPath, ['dist/cli.js', 'mesh', ...words, '--json'], { encoding: 'utf8', stdio: 'pipe' }),
  )

export function areaByGmsh(path) {
  const script = `Merge "${path}"; Plugin(MeshVolume).Dimension = 2; Plugin(MeshVolume).Run; Printf("area %.15g", View[0].Max);`
  writeFileSync(`${path}.geo`, `${script}\n`)
  return Number(/area (\S+)/.exec(execFileSync('gmsh', [`${path}.geo`, '-parse_and_exit'], { encoding: 'utf8' }))[1])
}
