import { incremental } from './incremental'
import type { Method } from './method'

export const METHODS: Record<string, Method> = { incremental }
