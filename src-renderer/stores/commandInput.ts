import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import { isConfinedTo, type SketchEdit } from '../../src-worker/project/sketch/edits'
import type { CommandInput } from '../files/commandLine'
import { isProject } from '../files/names'
import { useDocument } from './document'

/** Flags can stand for these, or the mesh does not depend on them. */
const keepsDrawing = (edit: SketchEdit): boolean => isConfinedTo(edit, 'settings', 'routing', 'units')

/** Knows of a file that holds the drawing as it now is, if there is one. It must see every step from the start. */
export const useCommandInput = defineStore('commandInput', () => {
  const doc = useDocument()
  /** States of the history that differ only outside the drawing share an object here. */
  const drawings = new WeakMap<object, object>()
  const drawingOf = (state: object): object => drawings.get(state) ?? state
  const settingsAt = new WeakMap<object, CommandInput['settings']>()

  function follow(state: object, before = state): void {
    if (settingsAt.has(state)) return
    settingsAt.set(state, doc.sketch.settings)
    if (doc.lastDone?.edits.every(keepsDrawing)) drawings.set(state, drawingOf(before))
  }

  watch(() => doc.state, follow, { flush: 'sync', immediate: true })

  const input = computed((): CommandInput | undefined => {
    const file = doc.file ? { name: doc.file.name, options: {} } : doc.origin
    const settings = settingsAt.get(doc.savedState)
    if (!file || !settings || drawingOf(doc.savedState) !== drawingOf(doc.state)) return undefined
    // On the command line, --snap also changes how a drawing is read.
    return doc.sketch.settings.snap === undefined || isProject(file.name) ? { ...file, settings } : undefined
  })

  return { input }
})
