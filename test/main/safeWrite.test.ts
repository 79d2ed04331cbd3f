import { chmodSync, lstatSync, mkdirSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { writeFilesSafely } from '../../src-main/safeWrite'
import { scratchFolder } from '../support/cli'

const chunks = (...texts) => texts.map((text) => Buffer.from(text))
const onPosix = test.skipIf(process.platform === 'win32')

test('writes new files and replaces old ones, leaving nothing else', async () => {
  const folder = scratchFolder({ old: 'a much longer text' })
  async function* slowly() {
    yield* chunks('one ', 'two')
  }
  await writeFilesSafely([
    { path: folder.path('old'), chunks: chunks('sho', 'rt') },
    { path: folder.path('ñ'.repeat(125)), chunks: slowly() },
  ])
  expect(folder.list().map(folder.read)).toEqual(['short', 'one two'])
})

test('the old file is whole all the while the new one is written', async () => {
  const folder = scratchFolder({ a: 'old' })
  async function* watched() {
    for (let i = 0; i < 3; i++) yield Buffer.from(folder.read('a'))
  }
  await writeFilesSafely([{ path: folder.path('a'), chunks: watched() }])
  expect(folder.read('a')).toBe('oldoldold')
})

onPosix('keeps the mode, and writes through links, even to a file yet to be', async () => {
  const folder = scratchFolder({ real: 'old' })
  chmodSync(folder.path('real'), 0o640)
  symlinkSync('real', folder.path('link'))
  symlinkSync('future', folder.path('dangling'))
  await writeFilesSafely(['link', 'dangling'].map((name) => ({ path: folder.path(name), chunks: chunks(name) })))
  expect(['real', 'future'].map(folder.read)).toEqual(['link', 'dangling'])
  expect(['link', 'dangling'].map((name) => lstatSync(folder.path(name)).isSymbolicLink())).toEqual([true, true])
  expect(statSync(folder.path('real')).mode & 0o777).toBe(0o640)
})

test('a failure in making the second file leaves both old ones', async () => {
  const folder = scratchFolder({ a: 'old a', b: 'old b' })
  function* failing() {
    yield* chunks('half')
    throw new TypeError('a bug')
  }
  const files = [
    { path: folder.path('a'), chunks: chunks('new') },
    { path: folder.path('b'), chunks: failing() },
  ]
  await expect(writeFilesSafely(files)).rejects.toThrow(TypeError)
  expect(folder.list().map(folder.read)).toEqual(['old a', 'old b'])
})

test('a failure in the last rename takes the earlier ones back', async () => {
  const folder = scratchFolder({ a: 'old a', c: 'old c' })
  function* blocking() {
    rmSync(folder.path('c'))
    mkdirSync(folder.path('c'))
    yield* chunks('new')
  }
  const files = ['a', 'b', 'c'].map((name) => ({
    path: folder.path(name),
    chunks: name === 'c' ? blocking() : chunks('new'),
  }))
  await expect(writeFilesSafely(files)).rejects.toMatchObject({ code: 'cannotWrite', file: folder.path('c') })
  expect(folder.list()).toEqual(['a', 'c'])
  expect(folder.read('a')).toBe('old a')
})

test('an abandoned write leaves the old file and nothing else', async () => {
  const folder = scratchFolder({ a: 'old' })
  const controller = new AbortController()
  function* interrupted() {
    yield* chunks('half')
    controller.abort()
    yield* chunks('more')
  }
  await expect(
    writeFilesSafely([{ path: folder.path('a'), chunks: interrupted() }], controller.signal),
  ).rejects.toThrow('abort')
  expect(folder.list().map(folder.read)).toEqual(['old'])
})

test.each([
  ['missing/a', 'its folder does not exist'],
  ['.', 'it is a folder'],
])('writing to %s is refused with the reason', async (name, reason) => {
  const path = scratchFolder().path(name)
  await expect(writeFilesSafely([{ path, chunks: [] }])).rejects.toThrow(`Cannot write ${path}: ${reason}.`)
})
