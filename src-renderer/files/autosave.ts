import { promiseTimeout } from '@vueuse/core'
import { defineStore } from 'pinia'
import { watch } from 'vue'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import { spareEngine } from '../engine'
import { host } from '../host/host'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { coalesced, nextTask } from '../tasks'

/** After an autosave the next waits this many times as long as it took, so a large sketch does not hog the disk. */
const REST_FACTOR = 10
const REST_MS = { least: 300, most: 10_000 }
/** To send more would add much to the time of the edit. The next autosave copies the sketch instead. */
const MOST_FOLLOWED_EDITS = 10_000

/**
 * Keeps unsaved work where a crash cannot reach it. The spare worker follows the sketch for that purpose, from the
 * first autosave on: the page need not copy the sketch each time, and slow meshing holds nothing up.
 */
export const useAutosave = defineStore('autosave', () => {
  const doc = useDocument()
  let isFollowed = false
  let hasFailed = false

  /** Says whether the work is safe. Of a run of failures the user is told once. */
  async function write(): Promise<boolean> {
    const { generation, name, file } = doc
    if (!isFollowed) void spareEngine().load(doc.sketch)
    isFollowed = true
    const project = await spareEngine().project()
    if (doc.generation !== generation || !doc.unsaved) return false
    const result = project.ok ? await host.autosave(name, file?.token ?? null, project.value) : project
    // The work may have been saved, or given up, while this was on its way.
    if (!doc.unsaved) await host.dropAutosave(null)
    if (!result.ok && !hasFailed) useProblems().announce(`Autosave is not working. ${result.problem.message}`, 'error')
    hasFailed = !result.ok
    return result.ok
  }

  const update = coalesced(async () => {
    // The first copies the whole sketch, which need not add to the time of the edit.
    await nextTask()
    if (!doc.unsaved || doc.gesturing) return
    const started = performance.now()
    await write()
    await promiseTimeout(Math.min(Math.max(REST_FACTOR * (performance.now() - started), REST_MS.least), REST_MS.most))
  })

  function letGo(): void {
    if (isFollowed) void spareEngine().load(makeSketch())
    isFollowed = false
  }

  function follow(edits: SketchEdit[]): void {
    if (edits.length > MOST_FOLLOWED_EDITS) letGo()
    else if (isFollowed) void spareEngine().apply(edits)
  }

  doc.onEdits(follow)
  watch(() => doc.generation, letGo, { flush: 'sync' })
  watch([() => doc.state, () => doc.savedState, () => doc.gesturing], update)
  watch(
    () => doc.unsaved,
    (unsaved) => unsaved || host.dropAutosave(null),
  )

  return { write }
})
