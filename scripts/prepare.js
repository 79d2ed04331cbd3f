// Builds the package when npm is about to pack, link or install it from git.
// npm runs this after installing a checkout's own dependencies too, and that should stay quick.
import { spawnSync } from 'node:child_process'
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'

const { npm_command: command, npm_config_local_prefix: project, npm_config_global: global } = process.env
const installsOwnDependencies =
  !['pack', 'publish', 'link'].includes(command) && global !== 'true' && resolve(project ?? '') === process.cwd()

if (!installsOwnDependencies) {
  if (global === 'true') undoLinkToTemporaryClone()
  // These settings of the npm that runs us would pass to the one that installs the build tools.
  for (const name of ['global', 'location', 'dry_run']) delete process.env[`npm_config_${name}`]
  await import('./install.js')
  // Standard output is npm's: `npm pack` prints the archive's name there.
  process.exitCode = spawnSync('npm run build', { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1
}

/**
 * `npm install --global GIT-URL` links the global package to its temporary clone, unpacks through that link, and then
 * deletes the clone. With a folder in the link's place, the package stays.
 */
function undoLinkToTemporaryClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name)
  const isLink = lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()
  if (!isLink || !basename(process.cwd()).startsWith('git-clone') || realpathSync(installed) !== process.cwd()) return
  unlinkSync(installed)
  mkdirSync(installed)
}
