import { onMounted, onUnmounted, shallowReactive } from 'vue'
import type { Thumbnail } from '../../src-worker/service/thumbnail'
import { spareEngine } from '../engine'
import type { Example } from '../files/examples'

const pictures = shallowReactive(new Map<Example, Thumbnail>())

/** Asked for one at a time and only while they can be seen, since Open and Export wait for the same worker. */
export function useExamplePictures(examples: Example[]): ReadonlyMap<Example, Thumbnail> {
  let isWanted = true
  onMounted(async () => {
    for (const example of examples) {
      if (isWanted && !pictures.has(example)) pictures.set(example, await spareEngine().thumbnail(await example.load()))
    }
  })
  onUnmounted(() => (isWanted = false))
  return pictures
}
