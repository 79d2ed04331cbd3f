// A drawing's open ends are first reported by its reader, and must then follow the edits that close or hide them.
import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import type { Problem } from '../../src-worker/geometry/problem'
import { boundsOf, diagonalOf, type Vec2 } from '../../src-worker/geometry/vector'
import { liveEngine } from '../engine'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { coalesced } from '../tasks'
import { distance } from './planeGeometry'

const CODE = 'openEnds'
/** Ends further apart than this share of the drawing were not meant to meet. */
const WIDEST_GAP = 0.02

const useOpenEnds = defineStore('openEnds', () => {
  const doc = useDocument()
  const isFollowed = ref(false)

  const update = coalesced(async () => {
    const { generation } = doc
    if (!isFollowed.value || doc.gesturing) return
    const found = await liveEngine().openEnds()
    if (doc.generation === generation) useProblems().report(CODE, found)
  })

  watch(
    () => doc.generation,
    () => (isFollowed.value = false),
    { flush: 'sync' },
  )
  watch([() => doc.meshRevision, () => doc.gesturing], update)
  return { isFollowed, update }
})

/** Lists the warnings of the file that has just been opened or added. */
export function reportReading(warnings: Problem[]): void {
  const lasting = warnings.filter(({ code }) => code !== CODE)
  useProblems().report('file', lasting)
  if (lasting.length === warnings.length) return
  useOpenEnds().isFollowed = true
  void useOpenEnds().update()
}

/** A round value of `snap` that joins the two nearest open ends, where they look like the sides of a gap. */
export function snapToClose({ code, at }: Problem): number | undefined {
  if (code !== CODE) return undefined
  const { points, settings } = useDocument().structure
  const [first, ...others] = at as Vec2[]
  const gap = others.reduce((least, other) => Math.min(least, distance(first, other)), Infinity)
  if (!(gap > (settings.snap ?? 0) && gap < WIDEST_GAP * diagonalOf(boundsOf(points, 2)))) return undefined
  const step = 10 ** Math.floor(Math.log10(gap))
  return Number((Math.ceil((1.01 * gap) / step) * step).toPrecision(2))
}
