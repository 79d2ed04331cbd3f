// The sections of a DXF file: its layers, its blocks and the entities of its model.
import type { Vec3 } from '../../../geometry/vector'
import type { Unit } from '../../../project/sketch/sketch'
import { quoted } from '../../refusals'
import { polylineOf, shapeOf, type Shape } from './entities'
import type { DxfRecord } from './records'

export interface Entity {
  type: string
  layer: string
  /** Undefined for what is not meshed: text, dimensions, hatching. */
  shape?: Shape
}

export interface Block {
  base: Vec3
  entities: Entity[]
}

export interface Layer {
  name: string
  off: boolean
  /** A frozen layer also hides what other layers hold in the blocks inserted on it. */
  frozen: boolean
}

/** Layers and blocks are kept by their names in capitals, since the format ignores case. */
export interface DxfDocument {
  model: Entity[]
  blocks: Map<string, Block>
  layers: Map<string, Layer>
  units?: Unit
}

/** By the value of the header's $INSUNITS. */
const UNIT_CODES: Record<number, Unit> = { 1: 'in', 2: 'ft', 4: 'mm', 5: 'cm', 6: 'm', 7: 'km', 13: 'µm' }

const FROZEN = 1
const EXTERNAL_REFERENCE = 4
/** Parts of the entity before them, or of the sheet rather than the drawing. */
const PASSED_OVER = new Set(['SEQEND', 'VERTEX', 'ATTDEF', 'VIEWPORT'])

/** Gathers each POLYLINE's vertices, which follow it as records of their own. */
function* withVertices(records: Iterable<DxfRecord>): Generator<[record: DxfRecord, vertices: DxfRecord[]]> {
  let polyline: [DxfRecord, DxfRecord[]] | undefined
  for (const record of records) {
    if (polyline && record.type === 'VERTEX') {
      polyline[1].push(record)
      continue
    }
    if (polyline) yield polyline
    polyline = record.type === 'POLYLINE' ? [record, []] : undefined
    if (!polyline) yield [record, []]
  }
  if (polyline) yield polyline
}

function entityOf(record: DxfRecord, vertices: DxfRecord[]): Entity {
  const { type, layer } = record
  if (type === 'POLYLINE') {
    const shape = polylineOf(record, vertices)
    return { type: shape ? type : 'POLYLINE mesh', layer, shape }
  }
  // Dimensions keep the points that define them on this layer.
  if (type === 'POINT' && layer.toUpperCase() === 'DEFPOINTS') return { type: 'dimension POINT', layer }
  return { type: /^\w{1,40}$/.test(type) ? type : quoted(type), layer, shape: shapeOf(record) }
}

export function documentOf(records: Iterable<DxfRecord>): DxfDocument {
  const document: DxfDocument = { model: [], blocks: new Map(), layers: new Map() }
  const paper: Entity[] = []
  let section = ''
  let block: Block | undefined
  for (const [record, vertices] of withVertices(records)) {
    const { type, name } = record
    if (type === 'SECTION' || type === 'ENDSEC') {
      section = name.toUpperCase()
      if (section === 'HEADER') document.units = UNIT_CODES[record.number(70)]
    } else if (type === 'LAYER') {
      const frozen = (record.number(70) & FROZEN) !== 0
      document.layers.set(name.toUpperCase(), { name, frozen, off: frozen || record.number(62) < 0 })
    } else if (type === 'BLOCK' || type === 'ENDBLK') {
      block = type === 'BLOCK' ? { base: record.point(10), entities: [] } : undefined
      if (block && !(record.number(70) & EXTERNAL_REFERENCE)) document.blocks.set(name.toUpperCase(), block)
    } else if (!PASSED_OVER.has(type) && record.number(60) !== 1) {
      if (section === 'BLOCKS') block?.entities.push(entityOf(record, vertices))
      else if (section === 'ENTITIES')
        (record.number(67) === 1 ? paper : document.model).push(entityOf(record, vertices))
    }
  }
  return { ...document, model: modelOf(document, paper) }
}

/** A few writers put the model in its block, and a sheet with no model is itself the drawing. */
function modelOf({ model, blocks }: DxfDocument, paper: Entity[]): Entity[] {
  const candidates = [model, blocks.get('*MODEL_SPACE')?.entities ?? [], paper]
  const drawn = candidates.find((entities) => entities.some(({ shape }) => shape)) ?? model
  return drawn === paper ? paper : [...drawn, ...paper.map(({ layer }) => ({ type: 'in paper space', layer }))]
}
