// Gmsh's MSH 2, 4.0 and 4.1, as text or binary.
import type { Mesh } from '../../../geometry/mesh'
import type { SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { ELEMENT_KINDS, gmshOrder, type ElementKind } from '../../mesh/elements'
import { quoted } from '../../refusals'
import { MeshBuilder, unsupportedElement } from './meshBuilder'
import { MshScanner } from './mshScanner'

const OTHER_SHAPES: Record<number, string> = { 3: 'a quadrangle', 5: 'a hexahedron', 6: 'a prism', 7: 'a pyramid' }
const KINDS = new Map(ELEMENT_KINDS.map((kind) => [kind.gmsh, { kind, order: gmshOrder(kind) }]))

/** Node tags may come in any order and with gaps. Most often they just count up, and need no table. */
class NodeTags {
  private first = 0
  private count = 0
  private readonly others = new Map<number, number>()

  add(tag: number): void {
    if (this.count === 0) this.first = tag
    if (tag === this.first + this.count && this.others.size === 0) this.count++
    else this.others.set(tag, this.count + this.others.size)
  }

  pointOf(tag: number): number | undefined {
    return tag >= this.first && tag < this.first + this.count ? tag - this.first : this.others.get(tag)
  }
}

class MshFile {
  private readonly scanner: MshScanner
  private readonly mesh: MeshBuilder
  private readonly tags = new NodeTags()
  /** The first physical group of each entity, by dimension and tag. */
  private readonly physicals = new Map<string, number>()
  private hasSharedElements = false

  constructor(file: SourceFile) {
    this.scanner = new MshScanner(file)
    this.mesh = new MeshBuilder(file.name)
  }

  read(): Mesh {
    const { scanner } = this
    for (let heading = scanner.heading(); heading; heading = scanner.heading()) {
      if (!heading.startsWith('$'))
        throw scanner.fault(`expected a section such as $Nodes but found ${quoted(heading)}`)
      if (this.readSection(heading)) scanner.endSection(heading)
      else scanner.skipSection(heading)
    }
    if (this.hasSharedElements) {
      this.mesh.warn('severalLabels', 'some elements are in more than one physical group, and keep only the first')
    }
    return this.mesh.build()
  }

  /** False for a section that is of no use here. */
  private readSection(heading: string): boolean {
    const old = this.scanner.version < 3
    if (heading === '$PhysicalNames') this.readNames()
    else if (heading === '$Entities' || heading === '$PartitionedEntities') this.readEntities(heading !== '$Entities')
    else if (heading === '$Nodes' && old) this.readNodeList()
    else if (heading === '$Nodes') this.readNodeBlocks()
    else if (heading === '$Elements' && old) this.readElementList()
    else if (heading === '$Elements') this.readElementBlocks()
    else return heading === '$NodeData' && this.readNodeData()
    return true
  }

  private readNames(): void {
    const { scanner } = this
    for (let left = scanner.textCount('physical names'); left > 0; left--) {
      scanner.expectLine('a physical name')
      const [dimension, number] = [scanner.integer('a dimension'), scanner.integer('a physical tag')]
      this.mesh.names.push({ dimension, number, name: scanner.restOfLine().replace(/^"|"$/g, '') })
    }
  }

  private readInts(things: string, each = 1): number[] {
    return Array.from({ length: each * this.scanner.sizeOfList(things) }, () =>
      this.scanner.int(`one of the ${things}`),
    )
  }

  private readEntities(partitioned: boolean): void {
    const { scanner } = this
    scanner.startData()
    if (partitioned) {
      scanner.size('the number of partitions')
      this.readInts('ghost entities', 2)
    }
    const counts = [0, 1, 2, 3].map(() => scanner.sizeOfList('entities'))
    for (const [dimension, count] of counts.entries()) {
      for (let i = 0; i < count; i++) this.readEntity(dimension, partitioned)
    }
  }

  private readEntity(dimension: number, partitioned: boolean): void {
    const { scanner } = this
    const tag = scanner.int('an entity tag')
    const parentDimension = partitioned ? scanner.int("its parent's dimension") : dimension
    if (partitioned) {
      scanner.int("its parent's tag")
      this.readInts('partitions')
    }
    for (let i = dimension === 0 && scanner.version > 4 ? 3 : 6; i > 0; i--) scanner.value('a bound of the entity')
    const groups = this.readInts('physical tags')
    if (dimension > 0) this.readInts('bounding entities')
    // A cut between partitions carries the groups of what it cuts.
    if (parentDimension === dimension) this.physicals.set(`${dimension} ${tag}`, Math.abs(groups[0] ?? 0))
    this.hasSharedElements ||= groups.length > 1
  }

  /** A node or element tag, which grew to a `size_t` in 4.1. */
  private readTag(what: string): number {
    return this.scanner.version > 4 ? this.scanner.size(what) : this.scanner.int(what)
  }

  private readNodeTag(): void {
    const tag = this.readTag('a node tag')
    if (this.tags.pointOf(tag) !== undefined) throw this.scanner.fault(`there are two nodes with the tag ${tag}`)
    this.tags.add(tag)
  }

  private readCoordinates(parameters = 0): void {
    for (let axis = 0; axis < 3; axis++) this.mesh.xyz.push(this.scanner.coordinate())
    for (let i = 0; i < parameters; i++) this.scanner.value('a parametric coordinate')
  }

  private readNodeList(): void {
    const count = this.scanner.textCount('nodes', 8)
    checkLimit('points', this.mesh.pointCount + count, this.scanner.name)
    this.scanner.startData()
    for (let i = 0; i < count; i++) {
      this.readNodeTag()
      this.readCoordinates()
    }
  }

  /** Calls `readBlock` after each block's header, whose third field differs between nodes and elements. */
  private readBlocks(
    things: string,
    readBlock: (count: number, third: number, dimension: number, tag: number) => void,
  ): void {
    const { scanner } = this
    scanner.startData()
    const blocks = scanner.sizeOfList('blocks')
    const total = scanner.sizeOfList(things)
    for (let i = scanner.version > 4 ? 2 : 0; i > 0; i--) scanner.size('the range of the tags')
    let read = 0
    for (let block = 0; block < blocks; block++) {
      const entity = [scanner.int("a block's entity"), scanner.int("a block's entity")]
      const [dimension, tag] = scanner.version > 4 ? entity : entity.reverse()
      const third = scanner.int("a block's type")
      const count = scanner.sizeOfList(things)
      readBlock(count, third, dimension, tag)
      read += count
    }
    if (read !== total) throw scanner.fault(`${total} ${things} are announced, but the blocks hold ${read}`)
  }

  private readNodeBlocks(): void {
    const tagsComeFirst = this.scanner.version > 4
    this.readBlocks('nodes', (count, parametric, dimension) => {
      checkLimit('points', this.mesh.pointCount + count, this.scanner.name)
      if (tagsComeFirst) for (let i = 0; i < count; i++) this.readNodeTag()
      for (let i = 0; i < count; i++) {
        if (!tagsComeFirst) this.readNodeTag()
        this.readCoordinates(parametric ? dimension : 0)
      }
    })
  }

  private kindOf(type: number): { kind: ElementKind; order: number[] } {
    const found = KINDS.get(type)
    if (found) return found
    throw this.scanner.fault(unsupportedElement(type, OTHER_SHAPES[type]), 'unsupportedContent')
  }

  private pointOf(tag: number): number {
    const point = this.tags.pointOf(tag)
    if (point === undefined) throw this.scanner.fault(`there is no node ${tag}`)
    return point
  }

  private readNodesOf({ nodes }: ElementKind): number[] {
    const points: number[] = []
    while (points.length < nodes) points.push(this.pointOf(this.readTag("an element's node")))
    return points
  }

  private readElementBlocks(): void {
    this.readBlocks('elements', (count, type, dimension, entity) => {
      const { kind, order } = this.kindOf(type)
      const list = this.mesh.listOf(kind)
      const label = this.physicals.get(`${dimension} ${entity}`) ?? 0
      for (let i = 0; i < count; i++) {
        this.readTag('an element tag')
        this.mesh.add(list, this.readNodesOf(kind), order, label, entity)
      }
    })
  }

  private readElementList(): void {
    const { scanner } = this
    const total = scanner.textCount('elements', 8)
    scanner.startData()
    let previous = { label: 0, nodes: [] as number[] }
    for (let read = 0, inBlock = 0, type = 0, tagCount = 0; read < total; read++) {
      if (scanner.binary && inBlock-- <= 0) {
        type = scanner.int('an element type')
        inBlock = scanner.int('the number of elements') - 1
        tagCount = scanner.int('the number of tags')
      }
      scanner.int('an element number')
      if (!scanner.binary) [type, tagCount] = [scanner.int('an element type'), scanner.int('the number of tags')]
      const { kind, order } = this.kindOf(type)
      const tags: number[] = []
      while (tags.length < tagCount) tags.push(scanner.int("an element's tag"))
      const [label = 0, entity = label] = tags
      const nodes = this.readNodesOf(kind)
      // Version 2 lists an element once for each group that it is in.
      const repeats = label !== previous.label && String(nodes) === String(previous.nodes)
      if (repeats) this.hasSharedElements = true
      else this.mesh.add(this.mesh.listOf(kind), nodes, order, Math.abs(label), entity)
      previous = { label, nodes }
    }
  }

  /** Takes a field of one number at every node as the points' values. */
  private readNodeData(): boolean {
    const { scanner } = this
    const readLines = (things: string): string[] =>
      Array.from({ length: scanner.textCount(things) }, () => {
        scanner.expectLine(`one of the ${things}`)
        return scanner.restOfLine()
      })
    const [, components, count] = ['string tags', 'real tags', 'integer tags'].map(readLines)[2].map(Number)
    if (components !== 1 || count !== this.mesh.pointCount) return false
    const values = new Float64Array(count).fill(NaN)
    scanner.startData()
    for (let i = 0; i < count; i++) values[this.pointOf(scanner.int('a node tag'))] = scanner.value('a value')
    this.mesh.pointValues.push(values)
    return true
  }
}

export const readMsh = (file: SourceFile): Mesh => new MshFile(file).read()
