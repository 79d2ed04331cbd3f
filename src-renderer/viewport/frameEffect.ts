import { onScopeDispose, ReactiveEffect } from 'vue'

/** Runs `draw` in the next frame, and again in the frame after anything reactive that it read has changed. */
export function frameEffect(draw: () => void): void {
  const effect = new ReactiveEffect(draw)
  let frame = 0
  let hasRun = false
  const schedule = (): void => {
    frame ||= requestAnimationFrame(() => {
      frame = 0
      // The scheduler also hears of a computed value that then turns out to be the same.
      if (!hasRun || effect.dirty) effect.run()
      hasRun = true
    })
  }
  effect.scheduler = schedule
  schedule()
  onScopeDispose(() => cancelAnimationFrame(frame))
}
