import { readFileSync } from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { corpusPath } from '../support/corpus'
import { eventually } from './support/eventually'
import { areaByGmsh, meshOnCommandLine, scratchFolder } from './support/files'
import { HOSTS, launchEditor } from './support/launch'

const inScratch = scratchFolder()

describe.each(HOSTS)('in %s', (host) => {
  test('a plate with a hole is drawn, changed, saved, reopened and exported, and Gmsh finds its area', async () => {
    let editor = await launchEditor(host)
    onTestFinished(() => editor.close())
    await editor.tool('Rectangle')
    await editor.drag([10, 10], [90, 50])
    await editor.tool('Polygon')
    await editor.click([30, 20], [50, 20], [50, 40], [30, 40], [30, 20])
    expect(await editor.area()).toBe(80 * 40 - 20 * 20)

    await editor.tool('Select')
    await editor.drag([90, 50], [90, 60], () => eventually(() => editor.area()).toBe(2800 + 400))
    await editor.drag([10, 10], [0, 10])
    expect(await editor.area()).toBe(3200 + 200)
    await editor.press('Control+z')
    expect(await editor.area()).toBe(3200)
    expect(await editor.page.title()).toBe('• Untitled – Meshwright')

    const project = inScratch(`plate-${host}.mwp`)
    await editor.saveAs(project)
    expect(editor.errors).toEqual([])
    await editor.close()

    editor = await launchEditor(host)
    await editor.open(project)
    expect(await editor.text('Mesh size')).toBe('8 vertices · 8 triangles')
    await editor.export(/Gmsh/, inScratch(`plate-${host}.msh`))
    expect(areaByGmsh(inScratch(`plate-${host}.msh`))).toBeCloseTo(3200, 9)
    expect(editor.errors).toEqual([])
  })

  test('Sweden gives one mesh from its .poly, from the saved project and from the editor', async () => {
    const editor = await launchEditor(host)
    onTestFinished(() => editor.close())
    const poly = corpusPath('planar/cdt-constrained-sweden.poly')
    const [project, exported, ofPoly, ofProject] = ['.mwp', '.msh', '-poly.msh', '-project.msh'].map((end) =>
      inScratch(host + end),
    )
    await editor.open(poly)
    expect(await editor.area()).toBe(78.6284977)
    await editor.saveAs(project)
    await editor.export(/Gmsh/, exported)

    expect(meshOnCommandLine(poly, '-o', ofPoly).measure).toBeCloseTo(78.6284977, 7)
    meshOnCommandLine(project, '-o', ofProject)
    expect(readFileSync(ofProject).equals(readFileSync(ofPoly))).toBe(true)
    expect(readFileSync(exported).equals(readFileSync(ofPoly))).toBe(true)
    expect(editor.errors).toEqual([])
  })
})
