import { onScopeDispose, ReactiveEffect } from 'vue'

/** Runs `draw` in the next frame, and again in the frame after anything reactive that it read has changed. */
export function frameEffect(draw: () => void): void {
  const effect = new ReactiveEffect(draw)
  let frame = 0
  const schedule = (): void => {
    frame ||= requestAnimationFrame(() => {
      frame = 0
      effect.run()
    })
  }
  effect.scheduler = schedule
  schedule()
  onScopeDispose(() => cancelAnimationFrame(frame))
}
