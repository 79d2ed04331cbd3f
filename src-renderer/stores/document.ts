import { defineStore } from 'pinia'
import { computed, ref, shallowRef, triggerRef } from 'vue'
import type { ReadOptions } from '../../src-worker/formats/format'
import { keepMesh, type SketchEdit } from '../../src-worker/project/sketch/edits'
import type { MeshOptions } from '../../src-worker/project/sketch/settings'
import { makeSketch, type Sketch } from '../../src-worker/project/sketch/sketch'
import type { ChosenFile } from '../../src-main/bridge'
import { changed } from '../editing/changed'
import { movesIn } from '../editing/moves'
import { liveEngine, liveWorker } from '../engine'
import { History } from './history'

export const UNTITLED = 'Untitled'

/** The file that a document was read from, and how. */
export interface Origin {
  name: string
  options: ReadOptions
}

const NO_POINTS: ReadonlySet<number> = new Set()

export const useDocument = defineStore('document', () => {
  /** Changed in place, by edits alone. Whatever reads it runs again after each edit; nothing inside it is reactive. */
  const sketch = shallowRef(makeSketch())
  /** The same sketch, for whatever need not run again at each move of a drag. */
  const structure = shallowRef(sketch.value)
  /** The points that the gesture under way is moving, which is all that `structure` keeps quiet about, seeds aside. */
  const moving = shallowRef(NO_POINTS)
  const history = shallowRef(new History(sketch.value))
  /** Without an extension. */
  const name = ref(UNTITLED)
  /** Where Save writes. */
  const file = shallowRef<ChosenFile>()
  const origin = shallowRef<Origin>()
  const savedState = shallowRef(history.value.state)
  /** Counts the documents opened. */
  const generation = ref(0)
  /** Counts the files and pastes added to them, which a viewport brings into view. */
  const additions = ref(0)
  /** Counts the changes that can alter the mesh, a new document among them. */
  const meshRevision = ref(0)
  /** Whether a gesture has changed the sketch and is not yet over. */
  const gesturing = ref(false)
  const listeners = new Set<(edits: SketchEdit[]) => void>()

  function load(next: Sketch, nextName: string, nextFile?: ChosenFile, nextOrigin?: Origin): void {
    void liveEngine().load(next)
    liveWorker().replaceIfStuck()
    sketch.value = structure.value = next
    moving.value = NO_POINTS
    history.value = new History(next)
    name.value = nextName
    file.value = nextFile
    origin.value = nextOrigin
    savedState.value = history.value.state
    gesturing.value = false
    generation.value++
    meshRevision.value++
  }

  function publish(edits: SketchEdit[]): void {
    if (edits.length === 0) return
    liveEngine().apply(edits).catch(resynchronize)
    // A setting that makes the mesh take too long is taken back by another, or by undo.
    if (edits.some((edit) => edit.kind === 'parts' && edit.parts.settings)) liveWorker().replaceIfStuck()
    for (const listener of listeners) listener(edits)
    if (!keepMesh(edits)) meshRevision.value++
    triggerRef(sketch)
    noteMoves(edits)
  }

  function noteMoves(edits: SketchEdit[]): void {
    const ids = gesturing.value ? movesIn(edits)?.map(({ id }) => id) : undefined
    if (!ids) triggerRef(structure)
    else if (!ids.every((id) => moving.value.has(id))) moving.value = new Set([...moving.value, ...ids])
  }

  /** A worker that failed halfway through an edit holds a sketch that is neither the old nor the new. */
  function resynchronize(error: unknown): never {
    void liveEngine().load(sketch.value)
    meshRevision.value++
    throw error
  }

  /** Changes the sketch as part of a gesture, which `commit` turns into one step and `rollBack` takes back. */
  function preview(edits: SketchEdit[]): void {
    gesturing.value = true
    publish(history.value.apply(edits))
  }

  function settle(edits: SketchEdit[]): void {
    gesturing.value = false
    publish(edits)
    if (moving.value !== NO_POINTS) triggerRef(structure)
    moving.value = NO_POINTS
    triggerRef(history)
  }

  function commit(label: string): void {
    history.value.commit(label)
    settle([])
  }

  /** Changes the sketch as one step. The label completes "Undo …". */
  function edit(label: string, edits: SketchEdit[]): void {
    history.value.apply(edits)
    history.value.commit(label)
    settle(edits)
  }

  /** The edit that sets the given options and clears those given as undefined. */
  const settingsEdit = (changes: MeshOptions): SketchEdit => ({
    kind: 'parts',
    parts: { settings: changed(sketch.value.settings, changes) },
  })

  return {
    sketch,
    structure,
    moving,
    name,
    file,
    origin,
    generation,
    additions,
    meshRevision,
    gesturing,
    savedState,
    state: computed(() => history.value.state),
    unsaved: computed(() => history.value.state !== savedState.value),
    lastDone: computed(() => history.value.lastDone),
    lastUndone: computed(() => history.value.lastUndone),
    load,
    /** For when what was saved is no longer on the disk. */
    markUnsaved: () => void (savedState.value = {}),
    /** The listener is told of each change but a `load`, at once, when the sketch has it already. */
    onEdits: (listener: (edits: SketchEdit[]) => void) => void listeners.add(listener),
    edit,
    preview,
    commit,
    rollBack: () => settle(history.value.rollBack()),
    undo: () => settle(history.value.undo()),
    redo: () => settle(history.value.redo()),
    settingsEdit,
    changeSettings: (changes: MeshOptions) => edit('Change Settings', [settingsEdit(changes)]),
  }
})
