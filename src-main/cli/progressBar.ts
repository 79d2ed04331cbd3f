// One line of a terminal that rewrites itself.

const REDRAW_MS = 100
const STAGE_WIDTH = 21
const BAR_WIDTH = 24
const CLEAR_LINE = '\r\x1b[K'
/** A line that wrapped could not be taken back, so the terminal is told to cut it at its edge. */
const unwrapped = (line: string): string => `\x1b[?7l${line}\x1b[?7h`

export class ProgressBar {
  private shown?: { stage: string; at: number }

  constructor(private readonly write: (text: string) => unknown) {}

  /** A new stage is drawn at once, because it may not report again before it ends. */
  draw(stage: string, fraction: number, remark: string): void {
    const now = performance.now()
    if (this.shown?.stage === stage && now - this.shown.at < REDRAW_MS) return
    this.shown = { stage, at: now }
    this.write(CLEAR_LINE + unwrapped(`${stage.padEnd(STAGE_WIDTH)} ${barOf(fraction)}  ${remark}`.trimEnd()))
  }

  clear(): void {
    if (this.shown) this.write(CLEAR_LINE)
    this.shown = undefined
  }
}

function barOf(fraction: number): string {
  const share = Math.min(Math.max(fraction || 0, 0), 1)
  const bar = '█'.repeat(Math.floor(BAR_WIDTH * share)).padEnd(BAR_WIDTH, '░')
  return `${bar} ${(share > 0 ? `${Math.floor(100 * share)}%` : '').padStart(4)}`
}
