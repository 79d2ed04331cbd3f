// One line of a terminal that rewrites itself.

const REDRAW_MS = 100
const STAGE_WIDTH = 21
const BAR_WIDTH = 24
const CLEAR_LINE = '\r\x1b[K'
/** A line that wrapped could not be taken back, and wide characters can make one wrap that seemed to fit. */
const unwrapped = (line: string): string => `\x1b[?7l${line}\x1b[?7h`

export class ProgressBar {
  private shown?: { stage: string; at: number }

  constructor(private readonly screen: { write(text: string): unknown; columns?: number }) {}

  /** A new stage is drawn at once, because it may not report again before it ends. */
  draw(stage: string, fraction: number, remark: string): void {
    const now = performance.now()
    if (this.shown?.stage === stage && now - this.shown.at < REDRAW_MS) return
    this.shown = { stage, at: now }
    const line = `${stage.padEnd(STAGE_WIDTH)} ${barOf(fraction)}  ${remark}`.trimEnd()
    const room = this.screen.columns || Infinity
    this.screen.write(CLEAR_LINE + unwrapped(line.length > room ? `${line.slice(0, room - 1)}…` : line))
  }

  clear(): void {
    if (this.shown) this.screen.write(CLEAR_LINE)
    this.shown = undefined
  }
}

function barOf(fraction: number): string {
  const share = Math.min(Math.max(fraction || 0, 0), 1)
  const bar = '█'.repeat(Math.floor(BAR_WIDTH * share)).padEnd(BAR_WIDTH, '░')
  return `${bar} ${(share > 0 ? `${Math.floor(100 * share)}%` : '').padStart(4)}`
}
