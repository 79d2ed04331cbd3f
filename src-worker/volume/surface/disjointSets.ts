export interface Numbered {
  setOf: Int32Array
  count: number
}

/** The items 0 to `count` − 1, in sets that can be joined. */
export class DisjointSets {
  private readonly parents: Int32Array

  constructor(count: number) {
    this.parents = new Int32Array(count).map((_, item) => item)
  }

  /** The lowest item of its set. */
  rootOf(item: number): number {
    const { parents } = this
    while (parents[item] !== item) item = parents[item] = parents[parents[item]]
    return item
  }

  join(one: number, other: number): void {
    const a = this.rootOf(one)
    const b = this.rootOf(other)
    this.parents[Math.max(a, b)] = Math.min(a, b)
  }

  /** Numbers the sets from 0, in the order of their lowest items. */
  numbered(): Numbered {
    const setOf = new Int32Array(this.parents.length)
    let count = 0
    for (let item = 0; item < setOf.length; item++) {
      const root = this.rootOf(item)
      setOf[item] = root === item ? count++ : setOf[root]
    }
    return { setOf, count }
  }
}
