import type { Problem } from '../../geometry/problem'
import { warningInFile } from '../refusals'

/** Counts what a reader passes over, by kind, for one warning. */
export class Tally {
  private readonly counts = new Map<string, number>()

  add(kind: string): void {
    this.counts.set(kind, (this.counts.get(kind) ?? 0) + 1)
  }

  /** `lead` is followed by the counts: "skipped 3 TEXT, 1 HATCH". */
  warnings(file: string, lead: string, code: string): Problem[] {
    const counts = [...this.counts].sort((a, b) => b[1] - a[1]).map(([kind, count]) => `${count} ${kind}`)
    const listed = counts.length > 12 ? [...counts.slice(0, 12), 'and others'] : counts
    return counts.length === 0 ? [] : [warningInFile(file, `${lead} ${listed.join(', ')}`, code)]
  }
}
