// Packages the built editor into release/. Its arguments are electron-builder's: `npm run package -- --linux dir`.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { installDependencies } from './dependencies.js'

if (!existsSync('out/main')) {
  console.error('The editor is not built. Run "npm run build" first.')
  process.exit(2)
}
installDependencies(new URL('../packaging/', import.meta.url))

const builder = 'packaging/node_modules/electron-builder/cli.js'
const words = ['--config', 'packaging/electron-builder.yml', '--publish', 'never', ...process.argv.slice(2)]
process.exitCode = spawnSync(process.execPath, [builder, ...words], { stdio: 'inherit' }).status ?? 1
