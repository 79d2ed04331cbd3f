// Builds the command line and the library, with its declarations, into dist/ or into the folder given.
import { build } from 'esbuild'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { NOTICES_FILE, noticesFor } from './licences.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const dist = resolve(root, process.argv[2] ?? '', 'dist')
const library = join(root, 'src-worker/library.ts')

const shared = { absWorkingDir: root, outdir: dist, bundle: true, target: 'es2022', write: false, metafile: true }
const forAnyHost = { ...shared, entryPoints: [library], platform: 'neutral', mainFields: ['module', 'main'] }

const bundles = await Promise.all([
  // Packages are bundled and each command is split off, because Node takes long over loading many small files.
  build({
    ...shared,
    entryPoints: { cli: 'src-main/cli/main.ts' },
    platform: 'node',
    format: 'esm',
    splitting: true,
    // Less text is compiled sooner. The names stay, for the stack in a bug report.
    minifyWhitespace: true,
    lineLimit: 200,
    chunkNames: 'cli-[name]-[hash]',
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  }),
  build({ ...forAnyHost, format: 'esm' }),
  build({ ...forAnyHost, format: 'cjs', outExtension: { '.js': '.cjs' } }),
])

const files = [...bundles.flatMap(({ outputFiles }) => outputFiles), ...declarations(), licences()]
rmSync(dist, { recursive: true, force: true })
for (const { path, text } of files) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
}

/**
 * The declarations that the library's types reach, once for `import` and once for `require`. Node's own resolution
 * wants an extension on each relative path.
 */
function* declarations() {
  const { config } = ts.readConfigFile(join(root, 'src-worker/tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(library))
  const program = ts.createProgram([library], { ...options, noEmit: false, noCheck: true, declaration: true })
  const relativePath = /(?<=(?:from |import\()['"])\.[^'"]*/g
  const sources = new Set([library])
  for (const source of sources) {
    let text = ''
    const { diagnostics } = program.emit(
      program.getSourceFile(source),
      (_, emitted) => (text = emitted),
      undefined,
      true,
    )
    if (diagnostics.length > 0)
      throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`)
    for (const [path] of text.matchAll(relativePath)) sources.add(resolve(dirname(source), `${path}.ts`))
    const stem = join(dist, 'types', relative(dirname(library), source).replace(/\.ts$/, ''))
    yield { path: `${stem}.d.ts`, text: text.replace(relativePath, '$&.js') }
    yield { path: `${stem}.d.cts`, text: text.replace(relativePath, '$&.cjs') }
  }
}

function licences() {
  const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs).map((path) => resolve(root, path)))
  return { path: join(dist, NOTICES_FILE), text: noticesFor(inputs) }
}
