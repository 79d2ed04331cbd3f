import { expect } from 'vitest'
import { sketchWriters } from '../../src-worker/formats/formats'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import { meshwright, scratchFolder } from '../support/cli'
import { written } from '../support/labelledMeshes'

/** Saves a project, meshes it on the command line with no warning, and gives the folder. */
export async function meshed(parts, output, ...flags) {
  const folder = scratchFolder({ 'model.mwp': written('mwp', makeSketch(parts), sketchWriters).text })
  const { status, stderr } = await meshwright('mesh', folder.path('model.mwp'), '-o', folder.path(output), ...flags)
  expect([status, stderr]).toEqual([0, ''])
  return folder
}

const circle = (point, radius) => ({
  a: point,
  b: point,
  label: radius,
  curve: { kind: 'circle', toCentre: [-radius, 0] },
})
/** Each circle's label is its radius. */
export const ring = {
  points: [1, 0, 2, 0],
  segments: [circle(0, 1), circle(1, 2)],
  seeds: [{ at: [0, 1.5], label: 5 }],
}
