// The real programs, which `.ci/run` installs.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect } from 'vitest'

/** Runs a program in a folder. It must succeed with nothing on standard error; gives its standard output. */
export function run(folder, program, ...words) {
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    cwd: folder.root,
    encoding: 'utf8',
    timeout: 120_000,
  })
  expect({ error, status, stderr }, stdout?.slice(-2000)).toEqual({ error: undefined, status: 0, stderr: '' })
  return stdout
}

export const beside = (name) => fileURLToPath(new URL(name, import.meta.url))

/** Debian's packages are for its own Python, whatever comes first on the path. */
export const python = (folder, script, ...words) => run(folder, '/usr/bin/python3', beside(script), ...words)

/** Gmsh prints warnings on standard error. */
export const gmsh = (folder, ...words) => run(folder, 'gmsh', '-v', '2', ...words)

/** What meshio or VTK finds in each file. */
export const describeWith = (program, folder, ...names) =>
  JSON.parse(python(folder, 'describe_mesh.py', program, ...names))
