// Real inputs through our own files and back, on the command line.
import { expect, test } from 'vitest'
import { meshwright, scratchFolder } from '../support/cli'
import { corpusEntries, corpusPath } from '../support/corpus'

const figures = async (...words) => (await meshwright(...words, '--json')).json[0]

test("Sweden has Triangle's area", async () => {
  expect((await figures('mesh', corpusPath('planar/cdt-constrained-sweden.poly'))).measure).toBeCloseTo(78.6284977, 7)
})

const inputs = [...corpusEntries('planar'), ...corpusEntries('drawings')].filter(([, { area }]) => area > 0)

test.each(inputs)(
  '%s: its project gives the same bytes, its .poly the same area, and its mesh is valid',
  async (file) => {
    const { path, read } = scratchFolder()
    const { measure, cells } = await figures('mesh', corpusPath(file), '-o', path('first.msh'))
    await meshwright('convert', corpusPath(file), '-o', path('a.mwp'), '-o', path('a.poly'))
    await meshwright('mesh', path('a.mwp'), '-o', path('again.msh'))
    expect(read('again.msh') === read('first.msh')).toBe(true)
    expect((await figures('mesh', path('a.poly'))).measure / measure).toBeCloseTo(1, 9)
    expect(await figures('check', path('first.msh'))).toMatchObject({
      valid: true,
      measure: expect.closeTo(measure, 6 - Math.log10(measure)),
      cells,
    })
  },
)
