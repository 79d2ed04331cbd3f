import { placeOf } from '../points'

const LEAF_SIZE = 4

/** The least x, y and z, then the greatest. */
type Box = ArrayLike<number>

function overlap(boxes: Float64Array, i: number, box: Box, j: number): boolean {
  return (
    boxes[i] <= box[j + 3] &&
    boxes[i + 3] >= box[j] &&
    boxes[i + 1] <= box[j + 4] &&
    boxes[i + 4] >= box[j + 1] &&
    boxes[i + 2] <= box[j + 5] &&
    boxes[i + 5] >= box[j + 2]
  )
}

export const boxAbout = (at: number[], reach: number): Box => [...at.map((x) => x - reach), ...at.map((x) => x + reach)]

/** Finds the items whose boxes touch a box. An item is `width` points of a list: a segment or a triangle. */
export class BoxTree {
  private readonly itemBoxes: Float64Array
  /** The items, ordered so that each node holds a run of them. */
  private readonly items: Uint32Array
  private readonly boxes: Float64Array
  private readonly starts: Uint32Array
  private readonly ends: Uint32Array
  /** The first of a node's two children; 0 for a leaf. */
  private readonly children: Uint32Array
  private readonly stack: number[] = []

  /** `anchors` names a point for each item, or -1. Items with the same one are kept together, in a branch of their own. */
  constructor(xyz: Float64Array, corners: ArrayLike<number>, width: number, anchors?: Int32Array) {
    const count = corners.length / width
    this.itemBoxes = boxesOf(xyz, corners, width)
    const centres = new Float64Array(3 * count)
    for (let item = 0; item < count; item++) {
      if (!anchors || anchors[item] < 0) this.putCentre(centres, item)
      else centres.set(placeOf(xyz, anchors[item]), 3 * item)
    }
    this.items = new Uint32Array(count).map((_, item) => item)
    this.starts = new Uint32Array(2 * count + 1)
    this.ends = this.starts.slice()
    this.children = this.starts.slice()
    this.ends[0] = count
    let nodes = 1
    for (let node = 0; node < nodes; node++) {
      const start = this.starts[node]
      const end = this.ends[node]
      if (end - start <= LEAF_SIZE) continue
      if (anchors && isAllAnchored(anchors, this.itemsOf(node))) {
        for (const item of this.itemsOf(node)) this.putCentre(centres, item)
      }
      this.children[node] = nodes
      this.starts[nodes] = start
      this.ends[nodes] = this.starts[nodes + 1] = partition(this.items, centres, start, end)
      this.ends[nodes + 1] = end
      nodes += 2
    }
    this.boxes = new Float64Array(6 * nodes)
    for (let node = nodes - 1; node >= 0; node--) this.fitBox(node)
  }

  get nodeCount(): number {
    return this.boxes.length / 6
  }

  itemsOf(node: number): Uint32Array {
    return this.items.subarray(this.starts[node], this.ends[node])
  }

  sizeOf(node: number): number {
    return this.ends[node] - this.starts[node]
  }

  /** `visit` must not search this tree itself. */
  search(box: Box, visit: (item: number) => void): void {
    this.searchFrom(0, box, 0, visit)
  }

  /**
   * Visits each pair of items whose boxes touch, once, for as long as `goesOn` says so. `passesOver` can spare an item
   * the whole of a node.
   */
  forEachPair(
    visit: (one: number, other: number) => void,
    goesOn: (fraction: number) => boolean,
    passesOver?: (item: number, node: number) => boolean,
  ): void {
    const { items } = this
    let one = 0
    const visitOther = (other: number): void => visit(one, other)
    const skips = passesOver && ((node: number): boolean => passesOver(one, node))
    for (let at = 0; at < items.length && goesOn(at / items.length); at++) {
      one = items[at]
      this.searchFrom(at + 1, this.itemBoxes, 6 * one, visitOther, skips)
    }
  }

  private searchFrom(
    first: number,
    box: Box,
    offset: number,
    visit: (item: number) => void,
    skips?: (node: number) => boolean,
  ): void {
    const { stack, items, boxes, itemBoxes, starts, ends, children } = this
    for (let node: number | undefined = 0; node !== undefined; node = stack.pop()) {
      if (ends[node] <= first || !overlap(boxes, 6 * node, box, offset) || skips?.(node)) continue
      if (children[node] > 0) {
        stack.push(children[node], children[node] + 1)
        continue
      }
      for (let at = Math.max(first, starts[node]); at < ends[node]; at++) {
        if (overlap(itemBoxes, 6 * items[at], box, offset)) visit(items[at])
      }
    }
  }

  private putCentre(centres: Float64Array, item: number): void {
    for (let axis = 0; axis < 3; axis++) {
      centres[3 * item + axis] = (this.itemBoxes[6 * item + axis] + this.itemBoxes[6 * item + axis + 3]) / 2
    }
  }

  private fitBox(node: number): void {
    const { boxes, children } = this
    emptyBox(boxes, 6 * node)
    if (children[node] > 0) {
      for (let child = 0; child < 2; child++) widenBox(boxes, 6 * node, boxes, 6 * (children[node] + child), 3)
      return
    }
    for (let at = this.starts[node]; at < this.ends[node]; at++)
      widenBox(boxes, 6 * node, this.itemBoxes, 6 * this.items[at], 3)
  }
}

const isAllAnchored = (anchors: Int32Array, items: Uint32Array): boolean =>
  anchors[items[0]] >= 0 && items.every((item) => anchors[item] === anchors[items[0]])

/** Parts a run of items at the mean of their centres, along the axis on which those vary most. */
function partition(items: Uint32Array, centres: Float64Array, start: number, end: number): number {
  let widest = 0
  let variance = -1
  let mean = 0
  for (let axis = 0; axis < 3; axis++) {
    const origin = centres[3 * items[start] + axis]
    let sum = 0
    let squares = 0
    for (let at = start; at < end; at++) {
      const offset = centres[3 * items[at] + axis] - origin
      sum += offset
      squares += offset * offset
    }
    const spread = squares - (sum * sum) / (end - start)
    if (spread <= variance) continue
    widest = axis
    variance = spread
    mean = origin + sum / (end - start)
  }
  let middle = start
  for (let at = start; at < end; at++) {
    const item = items[at]
    if (centres[3 * item + widest] >= mean) continue
    items[at] = items[middle]
    items[middle++] = item
  }
  return middle > start && middle < end ? middle : (start + end) >>> 1
}

/** A tree of boxes given as they are, six numbers each. */
export const treeOfBoxes = (boxes: Float64Array): BoxTree =>
  new BoxTree(
    boxes,
    new Uint32Array(boxes.length / 3).map((_, corner) => corner),
    2,
  )

function emptyBox(boxes: Float64Array, at: number): void {
  for (let axis = 0; axis < 3; axis++) boxes[at + axis + 3] = -(boxes[at + axis] = Infinity)
}

/** Takes in a box, whose greatest corner is `toGreatest` = 3 further on, or a point, for which that is 0. */
function widenBox(boxes: Float64Array, at: number, other: Float64Array, from: number, toGreatest: number): void {
  for (let axis = 0; axis < 3; axis++) {
    boxes[at + axis] = Math.min(boxes[at + axis], other[from + axis])
    boxes[at + axis + 3] = Math.max(boxes[at + axis + 3], other[from + axis + toGreatest])
  }
}

function boxesOf(xyz: Float64Array, corners: ArrayLike<number>, width: number): Float64Array {
  const boxes = new Float64Array((6 * corners.length) / width)
  for (let at = 0, corner = 0; at < boxes.length; at += 6) {
    emptyBox(boxes, at)
    for (let i = 0; i < width; i++) widenBox(boxes, at, xyz, 3 * corners[corner++], 0)
  }
  return boxes
}
