import { distanceToSegment } from '../../geometry/vector'

/** A stretch of line, or a point, where the edges are to be `size` long. */
export interface SizeSource {
  line: [ax: number, ay: number, bx: number, by: number]
  size: number
}

interface Node {
  box: [minX: number, minY: number, maxX: number, maxY: number]
  smallest: number
  source?: SizeSource
  halves?: [Node, Node]
}

/** The least, over the sources, of their size plus `grading` times the distance to them. */
export class SizeField {
  private readonly root: Node | null

  constructor(
    sources: SizeSource[],
    private readonly grading: number,
  ) {
    this.root = sources.length > 0 ? treeOf(sources) : null
  }

  get isEmpty(): boolean {
    return this.root === null
  }

  /** No more than `limit`. */
  at(x: number, y: number, limit = Infinity): number {
    return this.root ? this.search(this.root, x, y, limit) : limit
  }

  private search({ source, halves }: Node, x: number, y: number, limit: number): number {
    if (!halves) return Math.min(limit, source!.size + this.grading * distanceToSegment(x, y, ...source!.line))
    const bounds = [this.bound(halves[0], x, y), this.bound(halves[1], x, y)]
    const first = Number(bounds[1] < bounds[0])
    if (bounds[first] < limit) limit = this.search(halves[first], x, y, limit)
    return bounds[1 - first] < limit ? this.search(halves[1 - first], x, y, limit) : limit
  }

  private bound({ box, smallest }: Node, x: number, y: number): number {
    const dx = Math.max(box[0] - x, 0, x - box[2])
    const dy = Math.max(box[1] - y, 0, y - box[3])
    return smallest + this.grading * Math.sqrt(dx * dx + dy * dy)
  }
}

function treeOf(sources: SizeSource[]): Node {
  const node: Node = { box: [Infinity, Infinity, -Infinity, -Infinity], smallest: Infinity }
  const { box } = node
  for (const { line, size } of sources) {
    node.smallest = Math.min(node.smallest, size)
    line.forEach((value, i) => {
      box[i % 2] = Math.min(box[i % 2], value)
      box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], value)
    })
  }
  if (sources.length === 1) return { ...node, source: sources[0] }
  const axis = Number(box[3] - box[1] > box[2] - box[0])
  const sorted = [...sources].sort((a, b) => a.line[axis] + a.line[axis + 2] - b.line[axis] - b.line[axis + 2])
  const half = sorted.length >> 1
  return { ...node, halves: [treeOf(sorted.slice(0, half)), treeOf(sorted.slice(half))] }
}
