// Every change to a sketch is a list of these edits. The editor and its worker each keep a copy of the sketch and
// apply the same lists, so a change costs its own size; undo applies the inverse list.
import { hasPoint, pointAt, type PointDetails, type Segment, type Sketch, type SketchParts } from './sketch'

/** An id one past the last adds; null removes. Remove a point's segments before the point. */
export type SketchEdit =
  | { kind: 'point'; id: number; at: number[] | null }
  | { kind: 'pointDetails'; id: number; details: PointDetails | null }
  | { kind: 'pointValue'; id: number; attribute: number; value: number }
  | { kind: 'segment'; id: number; segment: Segment | null }
  | { kind: 'parts'; parts: Partial<SketchParts> }

/** Whether an edit changes no more than these parts. */
export const isConfinedTo = (edit: SketchEdit, ...names: (keyof SketchParts)[]): boolean =>
  edit.kind === 'parts' && Object.keys(edit.parts).every((name) => names.includes(name as keyof SketchParts))

/** Whether edits leave every cell of the mesh as it is. */
export const keepMesh = (edits: readonly SketchEdit[]): boolean =>
  edits.every((edit) => isConfinedTo(edit, 'routing', 'units'))

/** Changes the sketch in place, and returns the edits that undo the change. */
export function applyEdits(sketch: Sketch, edits: readonly SketchEdit[]): SketchEdit[] {
  return edits.map((edit) => applyEdit(sketch, edit)).reverse()
}

function applyEdit(sketch: Sketch, edit: SketchEdit): SketchEdit {
  switch (edit.kind) {
    case 'point': {
      const { points, dimension } = sketch
      const at = hasPoint(sketch, edit.id) ? pointAt(sketch, edit.id) : null
      padTo(points, edit.id * dimension, NaN)
      for (let axis = 0; axis < dimension; axis++) points[edit.id * dimension + axis] = edit.at?.[axis] ?? NaN
      return { kind: 'point', id: edit.id, at }
    }
    case 'pointDetails': {
      const details = sketch.pointDetails.get(edit.id) ?? null
      if (edit.details) sketch.pointDetails.set(edit.id, edit.details)
      else sketch.pointDetails.delete(edit.id)
      return { ...edit, details }
    }
    case 'pointValue': {
      while (sketch.pointValues.length <= edit.attribute) sketch.pointValues.push([])
      const values = sketch.pointValues[edit.attribute]
      const value = values[edit.id] ?? NaN
      padTo(values, edit.id, NaN)
      values[edit.id] = edit.value
      while (sketch.pointValues.at(-1)?.every(Number.isNaN)) sketch.pointValues.pop()
      return { ...edit, value }
    }
    case 'segment': {
      const segment = sketch.segments[edit.id] ?? null
      padTo(sketch.segments, edit.id, null)
      sketch.segments[edit.id] = edit.segment
      return { kind: 'segment', id: edit.id, segment }
    }
    case 'parts': {
      const names = Object.keys(edit.parts) as (keyof SketchParts)[]
      const parts = Object.fromEntries(names.map((name) => [name, sketch[name]]))
      Object.assign(sketch, edit.parts)
      return { ...edit, parts }
    }
  }
}

function padTo<T>(items: T[], length: number, filler: T): void {
  while (items.length < length) items.push(filler)
}
