import { expect, onTestFinished, test, vi } from 'vitest'
import { WorkerLost } from '../../src-renderer/engineWorker'
import { LiveWorker } from '../../src-renderer/liveWorker'

/** The first `count` workers answer with `fault`. */
function failingAtFirst(count, fault) {
  const workers = []
  const live = new LiveWorker(() => {
    const answer = workers.length < count ? fault : (value) => Promise.resolve(value)
    const engine = { load: vi.fn(() => answer()), apply: vi.fn(() => answer()), planeDraft: () => answer('draft') }
    workers.push({ stop: vi.fn(), engine })
    return workers.at(-1)
  })
  const answers = Promise.all([live.engine.load('sketch'), live.engine.apply([]), live.engine.planeDraft()])
  return { live, workers, answers }
}

const dying = () => Promise.reject(new WorkerLost('the worker stopped'))

test('a stuck worker is replaced: the new one gets the sketch and the open questions, but no edit twice', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const { live, workers, answers } = failingAtFirst(1, () => new Promise(() => {}))
  live.replaceIfStuck()
  expect(workers).toHaveLength(1)

  vi.advanceTimersByTime(2000)
  live.replaceIfStuck()
  expect(await answers).toEqual([undefined, undefined, 'draft'])
  expect(workers[0].stop).toHaveBeenCalledOnce()
  expect(workers[1].engine.load).toHaveBeenCalledExactlyOnceWith('sketch')
  expect(workers[1].engine.apply).not.toHaveBeenCalled()
})

test('a worker that dies is replaced once, however many calls were open', async () => {
  const { workers, answers } = failingAtFirst(1, dying)
  expect(await answers).toEqual([undefined, undefined, 'draft'])
  expect(workers).toHaveLength(2)
  expect(workers[1].engine.load).toHaveBeenCalledExactlyOnceWith('sketch')
})

test('a question that kills every worker is given up', async () => {
  const { workers, answers } = failingAtFirst(Infinity, dying)
  await expect(answers).rejects.toThrow('the worker stopped')
  expect(workers).toHaveLength(3)
})
