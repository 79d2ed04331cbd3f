import Flatbush from 'flatbush'
import type { PointGroups } from '../../src-worker/service/indexService'
import { spareEngine } from '../engine'

/** Fewer things than this are searched faster one by one than an index could be fetched. */
export const FEWEST_INDEXED = 2000

/** A worker builds it. Until it comes, callers go through everything. */
export const boxTreeOf = async (groups: PointGroups): Promise<Flatbush> =>
  Flatbush.from(await spareEngine().indexGroups(groups))
