import type { SketchEdit } from './edits'

/** Such an edit leaves every cell of the mesh as it is. */
export const isRoutingEdit = (edit: SketchEdit): boolean =>
  edit.kind === 'parts' && Object.keys(edit.parts).every((name) => name === 'routing')
