import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** Installs the dependencies of the package at this URL when they are missing or older than its lock file. */
export function installDependencies(folder) {
  const modified = (path) => statSync(new URL(path, folder), { throwIfNoEntry: false })?.mtimeMs ?? 0
  if (modified('node_modules/.package-lock.json') >= modified('package-lock.json')) return
  console.error('Installing dependencies…')
  const options = { cwd: fileURLToPath(folder), stdio: ['inherit', 2, 2], shell: true }
  const { status } = spawnSync('npm ci --include=dev', options)
  if (status !== 0) process.exit(status ?? 1)
}
