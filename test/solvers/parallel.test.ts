// The recipes for GNU Parallel, run as the manual prints them, with the built command.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/cli'
import { run } from './programs'

const section = readFileSync('docs/solvers.md', 'utf8').split('## GNU Parallel')[1]
const [batch, sweep] = [...section.matchAll(/```sh\n(.*?)```/gs)].map(([, script]) => script)

const square = (side) => `<svg xmlns="http://www.w3.org/2000/svg"><rect width="${side}" height="${side}"/></svg>`

/** Gives a recipe's exit status. Warnings and refusals go to `said.txt`. */
function follow(recipe, folder) {
  const script = `export PATH="$PWD/bin:$PATH" PARALLEL_HOME="$PWD/bin"; exec 2>said.txt; ${recipe.trim()}; echo $?`
  return Number(run(folder, 'bash', '-c', script))
}

function workshop(parts) {
  const folder = scratchFolder()
  for (const name of ['bin', 'parts']) mkdirSync(folder.path(name))
  symlinkSync(resolve('dist/cli.js'), folder.path('bin/meshwright'))
  for (const [name, text] of Object.entries(parts)) folder.write(`parts/${name}`, text)
  return folder
}

const linesOf = (folder, name) =>
  folder
    .read(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

test('a batch goes on past a bad file, and is resumed for that one alone', () => {
  const folder = workshop({ 'a.svg': square(1), 'b.svg': '<svg', "it's $c.svg": square(3) })
  const outcomes = () => linesOf(folder, 'results.jsonl').map(({ input, measure }) => [input, measure])
  expect(follow(batch, folder)).toBe(1)
  expect(folder.read('said.txt')).toContain('parts/b.svg: error:')
  expect(readdirSync(folder.path('meshes')).sort()).toEqual(['a.msh', "it's $c.msh"])
  expect(outcomes()).toEqual([
    ['parts/a.svg', expect.closeTo(1)],
    ['parts/b.svg', undefined],
    ["parts/it's $c.svg", expect.closeTo(9)],
  ])

  folder.write('parts/b.svg', square(2))
  expect(follow(batch, folder)).toBe(0)
  expect(outcomes().slice(3)).toEqual([['parts/b.svg', expect.closeTo(4)]])
})

test('a sweep gives a finer mesh for each size', () => {
  const folder = workshop({ 'plate.svg': square(20) })
  expect(follow(sweep, folder)).toBe(0)
  const [coarse, middle, fine] = linesOf(folder, 'sizes.jsonl').map(({ cells }) => cells)
  expect(Math.min(middle / coarse, fine / middle)).toBeGreaterThan(3)
  expect(folder.list()).toEqual(expect.arrayContaining(['plate-2.msh', 'plate-1.msh', 'plate-0.5.msh']))
})
