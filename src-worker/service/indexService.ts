import { transfer } from 'comlink'
import Flatbush from 'flatbush'

/** Things to index, each by the box around its `size` points: those that `members` names, or else the next in turn. */
export interface PointGroups {
  points: Float64Array
  size: number
  members?: Uint32Array
}

/** The data of a `Flatbush`. There must be at least one group. */
export function indexGroups({ points, size, members }: PointGroups): ArrayBuffer {
  const length = members?.length ?? points.length / 2
  const tree = new Flatbush(length / size)
  for (let first = 0; first < length; first += size) {
    let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity]
    for (let i = first; i < first + size; i++) {
      const point = members ? members[i] : i
      const x = points[2 * point]
      const y = points[2 * point + 1]
      // Comparing passes over the NaN of a removed point, and leaves a box that meets nothing.
      if (x < left) left = x
      if (x > right) right = x
      if (y < bottom) bottom = y
      if (y > top) top = y
    }
    tree.add(left, bottom, right, top)
  }
  tree.finish()
  return tree.data as ArrayBuffer
}

export const indexService = {
  indexGroups(groups: PointGroups): ArrayBuffer {
    const data = indexGroups(groups)
    return transfer(data, [data])
  },
}
