import { MeshError } from '../../geometry/problem'
import type { Vec3 } from '../../geometry/vector'
import { isSolid, type PatchSeed, type Sketch } from '../sketch/sketch'

export interface Naming {
  name: string
  at: Vec3
}

/** Names the patch nearest to each place, or the body that holds it. Those of one name share a label. */
export function withNames(sketch: Sketch, of: 'facet' | 'cell', namings: Naming[]): Sketch {
  if (namings.length === 0) return sketch
  if (!isSolid(sketch))
    throw new MeshError('badOption', 'Patches and bodies are parts of a solid, and this input is not meshed as one.')
  const part = of === 'facet' ? 'patchSeeds' : 'bodySeeds'
  const labels = [...sketch.labels]
  const seeds: PatchSeed[] = [...(sketch[part] ?? [])]
  const taken = new Set([
    ...labels.filter((label) => label.of === of).map(({ number }) => number),
    ...seeds.map(({ label }) => label),
    ...(of === 'facet' ? new Set(sketch.surface?.labels) : []),
  ])
  let free = 1
  for (const { name, at } of namings) {
    let label = labels.find((known) => known.of === of && known.name === name)
    if (!label) {
      while (taken.has(free)) free++
      label = { of, number: free++, name }
      labels.push(label)
    }
    seeds.push({ at, label: label.number })
  }
  return { ...sketch, labels, [part]: seeds }
}
