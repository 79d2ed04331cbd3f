import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef, watch } from 'vue'
import type { Problem, Result } from '../../src-worker/geometry/problem'
import { useDocument } from './document'

export type Severity = 'error' | 'warning'

export interface ListedProblem {
  problem: Problem
  severity: Severity
}

export interface Focus {
  /** With just the places on show. */
  problem: Problem
  listed: Problem
  /** Which of the listed problem's places, when it is only one. */
  place?: number
}

export interface Notice {
  message: string
  kind: Severity | 'success'
  problem?: Problem
}

/** An exception that nothing expected, as a problem to show. It goes to the console with its stack. */
export function bugProblem(error: unknown): Problem {
  console.error(error)
  const cause = error instanceof Error ? error.message : String(error)
  return { code: 'bug', message: `Meshwright hit a fault of its own: ${cause}`, at: [] }
}

const NOTICE_MS = { success: 4000, warning: 8000, error: 12_000 }

/** Repairs and refusals: the list in the inspector, and the passing notice over the viewport. */
export const useProblems = defineStore('problems', () => {
  const doc = useDocument()
  const bySource = shallowReactive(new Map<string, ListedProblem[]>())
  const notice = shallowRef<Notice>()
  /** The problem that the viewport has zoomed to and marks. Each request is a new object. */
  const focus = shallowRef<Focus>()
  let noticeTimer: ReturnType<typeof setTimeout> | undefined

  const list = computed(() =>
    [...bySource.values()].flat().sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error')),
  )

  /** Replaces what `source` has listed before. */
  function report(source: string, warnings: Problem[], refusal?: Problem): void {
    const listed = warnings.map((problem): ListedProblem => ({ problem, severity: 'warning' }))
    bySource.set(source, refusal ? [{ problem: refusal, severity: 'error' }, ...listed] : listed)
  }

  function announce(message: string, kind: Notice['kind'] = 'success', problem?: Problem): void {
    notice.value = { message, kind, problem }
    clearTimeout(noticeTimer)
    noticeTimer = setTimeout(dismiss, NOTICE_MS[kind])
  }

  function dismiss(): void {
    notice.value = undefined
  }

  /** Tells the user that what they asked for was not done. It stays listed until the next edit. */
  function refuse(problem: Problem): void {
    report('refusal', [], problem)
    announce(problem.message, 'error', problem)
  }

  /** The value of a result; undefined for one that was cancelled, or refused, which the user is then told. */
  function accept<Value>(result: Result<Value> | null): Value | undefined {
    if (result?.ok) return result.value
    if (result) refuse(result.problem)
    return undefined
  }

  function forgetRefusal(): void {
    if (bySource.delete('refusal') && notice.value?.problem) dismiss()
    focus.value = undefined
  }

  function forgetAll(): void {
    bySource.clear()
    dismiss()
  }

  watch(() => doc.meshRevision, forgetRefusal, { flush: 'sync' })
  watch(() => doc.generation, forgetAll, { flush: 'sync' })

  function zoomTo(listed: Problem, place?: number): void {
    focus.value = { problem: place === undefined ? listed : { ...listed, at: [listed.at[place]] }, listed, place }
  }

  /** Goes round the places of all problems, one at a time. */
  function stepThrough(step: number): void {
    const stops = list.value.flatMap(({ problem }) => problem.at.map((_, place) => ({ problem, place })))
    const { listed, place: shown } = focus.value ?? {}
    const now = stops.findIndex(({ problem, place }) => problem === listed && place === (shown ?? 0))
    const next = stops.at(
      shown === undefined || now < 0 ? (step > 0 ? Math.max(now, 0) : -1) : (now + step) % stops.length,
    )
    if (next) zoomTo(next.problem, next.place)
  }

  return { list, notice, focus, report, announce, dismiss, refuse, accept, zoomTo, stepThrough }
})
