import { edgeSwap } from './edgeSwap'
import { findCdtMethod } from './findCdt/findCdt'
import { incremental } from './incremental'
import type { Method } from './method'
import { retriangulate } from './retriangulate'
import { threeCoinsMethod } from './threeCoins'

const METHODS: Record<string, Method> = {
  incremental,
  'edge-swap': edgeSwap,
  retriangulate,
  'three-coins': threeCoinsMethod,
  'find-cdt': findCdtMethod,
}

/** The name must be one of the plane's methods. */
export const methodNamed = (name = 'incremental'): Method => METHODS[name]
