import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import type { BodySeed } from '../../src-worker/project/sketch/sketch'
import type { Patch, Room, SolidPart } from '../../src-worker/project/solid/outline'
import { nameColours } from '../colours'
import { changed } from '../editing/changed'
import { useSpaceDisplay } from '../space/display'
import { useSpaceMesh } from '../space/spaceMesh'
import { useDocument } from '../stores/document'
import { useTools } from '../stores/tools'
import { useOutline } from '../space/outline'

const PART_KINDS = {
  patches: { one: 'Patch', many: 'Patches', of: 'facet', seeds: 'patchSeeds' },
  rooms: { one: 'Body', many: 'Bodies', of: 'cell', seeds: 'bodySeeds' },
} as const

export const isHole = (part: Patch | Room): boolean => 'isHole' in part && part.isHole

/** The patches of a solid or its bodies and holes, whichever the tool in use is for, and those that are selected. */
export const useParts = defineStore('solidParts', () => {
  const doc = useDocument()
  const outlines = useOutline()
  const mesh = useSpaceMesh()
  const display = useSpaceDisplay()
  const which = computed(() => (useTools().active?.id === 'bodies' ? 'rooms' : 'patches'))
  const kind = computed(() => PART_KINDS[which.value])
  const all = computed((): (Patch | Room)[] => outlines.outline?.[which.value] ?? [])
  const selected = shallowRef<ReadonlySet<number>>(new Set())
  const chosen = computed(() => [...selected.value].map((part) => all.value[part]))

  /** For each face on show, its part from 1 or its label in a sweep; 0 for none. */
  const groupOfFace = computed((): number[] => {
    const { groups } = mesh.view ?? {}
    const isPatch = which.value === 'patches'
    if (groups) return display.faces.map((face) => (isPatch ? groups.ofFace[face] : groups.ofCell[face >> 2]))
    const partOf = mesh.view ? undefined : outlines.outline?.[isPatch ? 'patchOf' : 'behind']
    return partOf ? display.bareTriangles.map((triangle) => partOf[triangle] + 1) : []
  })

  const labelOf = (group: number): number => (doc.sketch.surface ? (all.value[group - 1]?.label ?? 0) : group)

  /** By number. A sweep has two names that the sketch has not: those of its ends. */
  const names = computed(() => {
    const labels = doc.sketch.surface ? doc.sketch.labels : (mesh.view?.groups?.labels ?? [])
    const colours = nameColours(labels, kind.value.of)
    const ofKind = labels.filter(({ of }) => of === kind.value.of)
    return new Map(ofKind.map(({ number, name }) => [number, { name, colour: colours.get(number)! }]))
  })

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
  const seedOf = ({ at, seeds }: SolidPart): BodySeed =>
    seeds.reduce((sum, seed) => ({ ...sum, ...doc.sketch[kind.value.seeds]?.[seed] }), { at })

  /** Leaves each selected part one seed, or none if it would say nothing. */
  function seedEdits(changes: Omit<BodySeed, 'at'>): SketchEdit[] {
    const replaced = new Set(chosen.value.flatMap(({ seeds }) => seeds))
    const kept = (doc.sketch[kind.value.seeds] ?? []).filter((_, seed) => !replaced.has(seed))
    const fresh = chosen.value.map((part) => changed(seedOf(part), changes))
    const seeds = [...kept, ...fresh.filter((seed) => Object.keys(seed).length > 1)]
    return [{ kind: 'parts', parts: { [kind.value.seeds]: seeds } }]
  }

  /** A body that is made a hole, or the reverse, moves in the list and stays selected. */
  function followRooms(now: Room[] = [], before: Room[] = []): void {
    if (which.value !== 'rooms') return
    const rooms = new Set([...selected.value].map((part) => before[part]?.room))
    selected.value = new Set([...now.keys()].filter((part) => rooms.has(now[part].room)))
  }

  watch([which, () => all.value.length], clear, { flush: 'sync' })
  watch(() => outlines.outline?.rooms, followRooms, { flush: 'sync' })

  return { kind, all, selected, chosen, groupOfFace, names, labelOf, select, clear, seedOf, seedEdits }
})
