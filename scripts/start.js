// From a fresh clone to an open editor: installs, builds, then runs `meshwright edit`.
import './install.js'
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

console.error('Building…')
const build = spawnSync('npm run build', { cwd: root, shell: true, encoding: 'utf8' })
if (build.status !== 0) {
  console.error(build.stdout, build.stderr)
  process.exit(build.status ?? 1)
}

// npm runs scripts in the package's folder; a file is named from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.')
process.argv.splice(2, 0, 'edit')
await import('../dist/cli.js')
