import { defineStore } from 'pinia'
import { shallowRef, watch, type ShallowRef } from 'vue'
import type { Vec2 } from '../../src-worker/geometry/vector'
import type { RegionFacts } from '../../src-worker/project/plane/liveMesh'
import { liveEngine } from '../engine'
import { useDocument } from '../stores/document'
import { useSelection } from '../stores/selection'
import { coalesced } from '../tasks'

/** The regions that are selected and pointed at, as they are after the latest edit. */
export const useRegions = defineStore('regions', () => {
  const doc = useDocument()
  const selection = useSelection()
  const hoveredAt = shallowRef<Vec2>()

  function follow(place: () => Vec2 | undefined): ShallowRef<RegionFacts | undefined> {
    const region = shallowRef<RegionFacts>()
    const update = coalesced(async () => {
      const at = place()
      region.value = (at && doc.sketch.dimension === 2 && (await liveEngine().regionAt(at))) || undefined
    })
    watch([place, () => doc.meshRevision], update)
    return region
  }

  return { hoveredAt, hovered: follow(() => hoveredAt.value), selected: follow(() => selection.region) }
})
