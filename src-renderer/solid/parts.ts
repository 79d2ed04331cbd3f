import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import type { PatchSeed } from '../../src-worker/project/sketch/sketch'
import type { SolidPart } from '../../src-worker/service/solidService'
import { changed } from '../editing/changed'
import { useSpaceDisplay } from '../space/display'
import { useSpaceMesh } from '../space/spaceMesh'
import { useDocument } from '../stores/document'
import { useTools } from '../stores/tools'
import { useOutline } from './outline'

export const PART_KINDS = {
  patches: { one: 'Patch', many: 'Patches', of: 'facet', seeds: 'patchSeeds' },
  bodies: { one: 'Body', many: 'Bodies', of: 'cell', seeds: 'bodySeeds' },
} as const

/** The patches of a solid or its bodies, whichever the tool in use is for, and those of them that are selected. */
export const useParts = defineStore('solidParts', () => {
  const doc = useDocument()
  const outlines = useOutline()
  const mesh = useSpaceMesh()
  const display = useSpaceDisplay()
  const which = computed(() => (useTools().active?.id === 'bodies' ? 'bodies' : 'patches'))
  const kind = computed(() => PART_KINDS[which.value])
  const all = computed((): SolidPart[] => outlines.outline?.[which.value] ?? [])
  const selected = shallowRef<ReadonlySet<number>>(new Set())

  /** For each face on show, its part from 1 or its label in a sweep; 0 for none. */
  const groupOfFace = computed((): number[] => {
    const { groups } = mesh.view ?? {}
    const isPatch = which.value === 'patches'
    if (groups) return display.faces.map((face) => (isPatch ? groups.ofFace[face] : groups.ofCell[face >> 2]))
    const partOf = mesh.view ? undefined : outlines.outline?.[isPatch ? 'patchOf' : 'behind']
    return partOf ? display.bareTriangles.map((triangle) => partOf[triangle] + 1) : []
  })

  const labelOf = (group: number): number => (doc.sketch.surface ? (all.value[group - 1]?.label ?? 0) : group)

  const names = computed(
    () => new Map(doc.sketch.labels.filter(({ of }) => of === kind.value.of).map(({ number, name }) => [number, name])),
  )

  function select(part: number | undefined, adds: boolean): void {
    const next = new Set(adds ? selected.value : [])
    if (part !== undefined && !next.delete(part)) next.add(part)
    selected.value = next
  }

  function clear(): boolean {
    const hadAny = selected.value.size > 0
    if (hadAny) selected.value = new Set()
    return hadAny
  }

  /** All that the seeds on a part say. */
  const seedOf = ({ at, seeds }: SolidPart): PatchSeed =>
    seeds.reduce((sum, seed) => ({ ...sum, ...doc.sketch[kind.value.seeds]?.[seed] }), { at })

  /** Leaves each selected part one seed, or none if it would say nothing. */
  function seedEdits(changes: Omit<PatchSeed, 'at'>): SketchEdit[] {
    const parts = [...selected.value].map((part) => all.value[part])
    const replaced = new Set(parts.flatMap(({ seeds }) => seeds))
    const kept = (doc.sketch[kind.value.seeds] ?? []).filter((_, seed) => !replaced.has(seed))
    const fresh = parts.map((part) => changed(seedOf(part), changes)).filter((seed) => Object.keys(seed).length > 1)
    return [{ kind: 'parts', parts: { [kind.value.seeds]: [...kept, ...fresh] } }]
  }

  watch([which, () => all.value.length], clear, { flush: 'sync' })

  return { kind, all, selected, groupOfFace, names, labelOf, select, clear, seedOf, seedEdits }
})
