import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Sketch } from '../../src-worker/project/sketch/sketch'
import type { SolidOutline } from '../../src-worker/project/solid/outline'
import { liveEngine } from '../engine'
import { useDocument } from '../stores/document'
import { useJobs } from '../stores/jobs'
import { coalesced } from '../tasks'

/** All that the cells of a solid depend on and an edit can change. Labels are no part of it. */
export function meshKeyOf({ settings: { order, ...settings }, patchSeeds = [], bodySeeds = [] }: Sketch): string {
  const shaping = [...patchSeeds, ...bodySeeds]
    .map(({ label, ...seed }) => seed)
    .filter((seed) => Object.keys(seed).length > 1)
  return JSON.stringify([settings, shaping])
}

/** Changes when the patches and bodies are numbered anew, so that the faces of an older mesh would be misnamed. */
export function numberingKeyOf({ surface, settings, bodySeeds = [] }: Sketch): string {
  const turned = bodySeeds.filter(({ hole }) => hole !== undefined).map(({ at, hole }) => `${at} ${hole}`)
  return surface ? JSON.stringify([settings.featureAngle, settings.snap, turned.sort()]) : ''
}

/** The patches and bodies of the solid, which follow each edit without waiting for its mesh. */
export const useOutline = defineStore('solidOutline', () => {
  const doc = useDocument()
  const outline = shallowRef<SolidOutline>()
  const settledRevision = ref(-1)

  const update = coalesced(async () => {
    const { generation, meshRevision } = doc
    if (!doc.sketch.surface) return
    const result = await useJobs().showWhile('Finding patches', liveEngine().solidOutline())
    if (doc.generation !== generation) return
    outline.value = result?.ok ? result.value : undefined
    settledRevision.value = meshRevision
  })

  watch(
    () => doc.generation,
    () => (outline.value = undefined),
    { flush: 'sync' },
  )
  watch(() => doc.meshRevision, update, { immediate: true })

  return {
    outline,
    /** As the file has them, while the surface is being checked or if it is refused. */
    triangles: computed((): ArrayLike<number> => outline.value?.triangles ?? doc.sketch.surface?.triangles ?? []),
    busy: computed(() => doc.sketch.surface !== undefined && settledRevision.value !== doc.meshRevision),
  }
})
