// Runs test/bench/*.bench.ts, or those whose names are given: `npm run bench -- plane`.
// Each is bundled as the product is, because a test runner's module wrappers slow hot loops down.
import { build } from 'esbuild'
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'

const all = readdirSync('test/bench').flatMap((file) => file.match(/^(.+)\.bench\.ts$/)?.[1] ?? [])
const asked = process.argv.slice(2)
const unknown = asked.filter((name) => !all.includes(name))
if (unknown.length > 0) {
  console.error(`No benchmark is called ${unknown.join(', ')}. There are: ${all.join(', ')}.`)
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of asked.length > 0 ? asked : all) {
  const outfile = `node_modules/.cache/bench/${name}.mjs`
  const entryPoints = [`test/bench/${name}.bench.ts`]
  await build({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm', packages: 'external' })
  console.log(`\n${name}`)
  if (spawnSync(process.execPath, ['--expose-gc', outfile], { stdio: 'inherit' }).status !== 0) process.exitCode = 1
}
