// The notices that must travel with the packages in our bundles.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const NOTICES_FILE = 'THIRD-PARTY-LICENSES.txt'

const PERMISSIVE = [
  '0BSD',
  'Apache-2.0',
  'BSD-2-Clause',
  'BSD-3-Clause',
  'CC0-1.0',
  'ISC',
  'MIT',
  'OFL-1.1',
  'Unlicense',
]

/** The licence of each package that holds one of these files. Throws if one is not known to be permissive. */
export function noticesFor(paths) {
  const folders = new Set(
    paths.flatMap((path) => path.match(/^[^\0]*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/) ?? []),
  )
  return [...new Set([...folders].map(noticeOf))].sort().join(`\n${'-'.repeat(80)}\n\n`)
}

function noticeOf(folder) {
  const read = (name) => readFileSync(join(folder, name), 'utf8')
  const { name, version, license, author } = JSON.parse(read('package.json'))
  if (!PERMISSIVE.includes(license)) throw new Error(`${name} cannot be bundled: its licence is ${license}.`)
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => read(file).trim())
  const terms = texts.join('\n\n') || `Copyright (c) ${author?.name ?? author}\n\n${standardTerms(license)}`
  return `${name} ${version}, ${license}\n\n${terms}\n`
}

/** For a package that names its licence and does not hold the text. */
const standardTerms = (license) =>
  readFileSync(new URL(`../packaging/licences/${license}.txt`, import.meta.url), 'utf8').trim()

/** Vite plugins. `collect` goes into each bundle but the last, and `write` into the last, with the notices for all. */
export function noticePlugins() {
  const paths = []
  const note = (bundle) => paths.push(...Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds))
  return {
    collect: { name: 'collect-notices', generateBundle: (_, bundle) => void note(bundle) },
    write: {
      name: 'write-notices',
      generateBundle(_, bundle) {
        note(bundle)
        this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: noticesFor(paths) })
      },
    },
  }
}
