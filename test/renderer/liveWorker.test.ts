import { expect, onTestFinished, test, vi } from 'vitest'
import { LiveWorker } from '../../src-renderer/liveWorker'

/** The first worker never answers. */
function stuckAtFirst() {
  const workers = []
  const live = new LiveWorker(() => {
    const answer = (value) => (workers.length === 1 ? new Promise(() => {}) : Promise.resolve(value))
    const engine = { load: vi.fn(() => answer()), apply: vi.fn(() => answer()), planeDraft: () => answer('draft') }
    workers.push({ worker: { terminate: vi.fn() }, engine })
    return workers.at(-1)
  })
  return { live, workers }
}

test('a stuck worker is replaced: the new one gets the sketch and the open questions, but no edit twice', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const { live, workers } = stuckAtFirst()
  const answers = Promise.all([live.engine.apply([]), live.engine.planeDraft()])
  live.replaceIfStuck('sketch')
  expect(workers).toHaveLength(1)

  vi.advanceTimersByTime(2000)
  live.replaceIfStuck('sketch')
  expect(await answers).toEqual([undefined, 'draft'])
  expect(workers[0].worker.terminate).toHaveBeenCalledOnce()
  expect(workers[1].engine.load).toHaveBeenCalledExactlyOnceWith('sketch')
  expect(workers[1].engine.apply).not.toHaveBeenCalled()
})
