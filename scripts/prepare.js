// Builds the package when npm is about to pack, link or install it from git.
// npm runs this after installing a checkout's own dependencies too, and that should stay quick.
import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'

const { npm_command: command, npm_config_local_prefix: project, npm_config_global: global } = process.env
const installsOwnDependencies =
  !['pack', 'publish', 'link'].includes(command) && global !== 'true' && resolve(project ?? '') === process.cwd()

if (!installsOwnDependencies) {
  // These settings of the npm that runs us would pass to the one that installs the build tools.
  for (const name of ['global', 'location', 'dry_run']) delete process.env[`npm_config_${name}`]
  await import('./install.js')
  // Standard output is npm's: `npm pack` prints the archive's name there.
  process.exitCode = spawnSync('npm run build', { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1
}
