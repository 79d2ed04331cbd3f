// Installs the dependencies when they are missing or older than the lock file, so that a fresh clone needs no set-up.
import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const root = new URL('..', import.meta.url)
const modified = (path) => statSync(new URL(path, root), { throwIfNoEntry: false })?.mtimeMs ?? 0

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  console.error('Installing dependencies…')
  const { status } = spawnSync('npm ci --include=dev', { cwd: fileURLToPath(root), stdio: 'inherit', shell: true })
  if (status !== 0) process.exit(status ?? 1)
}
