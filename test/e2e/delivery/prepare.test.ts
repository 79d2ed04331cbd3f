// When npm builds the package. The scripts are the real ones, in a package whose build takes no time.
import { cpSync, existsSync, mkdirSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { scripts } from '../../../package.json'
import { scratchFolder } from '../support/files'
import { run } from './drive'

const inScratch = scratchFolder()
const checkout = inScratch('checkout')

beforeAll(() => {
  mkdirSync(checkout)
  cpSync('scripts', inScratch('checkout/scripts'), { recursive: true })
  inScratch('checkout/source.js', '#!/usr/bin/env node\nconsole.log("built")\n')
  const manifest = { name: 'tiny', version: '1.0.0', type: 'module', bin: 'built.js', files: ['built.js'] }
  const steps = { prepare: scripts.prepare, build: 'cp source.js built.js' }
  inScratch('checkout/package.json', JSON.stringify({ ...manifest, scripts: steps }))
  run(checkout, 'npm', 'install', '--package-lock-only', '--ignore-scripts', '--no-audit')
  const commit = 'git init -q && git add . && git -c user.name=Test -c user.email=test@localhost commit -qm Start'
  run(checkout, 'sh', '-c', commit)
})

test.each(['ci', 'install'])('`npm %s` in a checkout does not build', (command) => {
  run(checkout, 'npm', command, '--no-audit')
  expect(existsSync(inScratch('checkout/built.js'))).toBe(false)
})

test("a global installation from git is built, and outlasts npm's temporary clone", () => {
  run(inScratch('.'), 'npm', 'install', '--global', '--prefix', inScratch('global'), `git+file://${checkout}`)
  expect(run('.', inScratch('global/bin/tiny'))).toBe('built\n')
})
