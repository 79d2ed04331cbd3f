import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { describe, expect, test } from 'vitest'
import { findFaults } from '../../src-worker/planar/meshFaults'
import { qualityOf } from '../../src-worker/project/meshReport'
import { measuresOf, meshOf, read } from '../formats/read/support'
import { corpusEntries, corpusPath } from '../support/corpus'

describe.each([{}, { minAngle: 28 }])('with the settings %j', (settings) => {
  test.each(corpusEntries('drawings'))('%s has its area and its holes', (file, expected) => {
    const { sketch, warnings } = read(basename(file), readFileSync(corpusPath(file)))
    expect(warnings.map(({ code }) => code)).not.toContain('openEnds')
    const mesh = meshOf(sketch, settings)
    const { area, holes } = measuresOf(mesh)
    expect(Math.abs(area / expected.area - 1)).toBeLessThan(0.005)
    expect(holes).toBe(expected.holes)
    expect(mesh.complete).toBe(true)
    expect(qualityOf(mesh).meanMinAngle).toBeGreaterThan(settings.minAngle ?? 0)
    expect(findFaults(mesh)).toEqual([])
  })
})
