import type { InjectionKey } from 'vue'
import type { Power } from '../units'

/** Provided where a change is only a preview: the fields within then apply at each key. */
export const APPLIES_AS_TYPED: InjectionKey<boolean> = Symbol('appliesAsTyped')

export interface NumberRules {
  /** Makes it a length, an area or a volume, in the project's unit. */
  power?: Power
  /** The field may be emptied, which gives undefined. */
  optional?: boolean
  positive?: boolean
  whole?: boolean
  min?: number
  max?: number
}

/** What the value should have been, to follow "must be". */
export function brokenRule(value: number, { positive, whole, min, max }: NumberRules): string | undefined {
  if (whole && !Number.isInteger(value)) return 'a whole number'
  if (positive && value <= 0) return 'above 0'
  if (min !== undefined && value < min) return `at least ${min}`
  return max !== undefined && value > max ? `at most ${max}` : undefined
}
