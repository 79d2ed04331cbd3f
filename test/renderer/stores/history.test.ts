import { expect, test } from 'vitest'
import { History } from '../../../src-renderer/stores/history'
import { compactSketch, makeSketch } from '../../../src-worker/project/sketch/sketch'

const moveTo = (x) => [{ kind: 'point', id: 0, at: [x, 0] }]

test('a gesture is one step, which holds one edit for each thing it changed', () => {
  const history = new History(makeSketch({ points: [0, 0] }))
  for (let x = 1; x <= 100; x++) history.apply(moveTo(x))
  history.commit('Move')
  expect(history.undo()).toEqual(moveTo(0))
  expect(history.lastDone).toBeUndefined()
  expect(history.redo()).toEqual(moveTo(100))
  expect(history.sketch.points).toEqual([100, 0])
})

test('a gesture rolled back leaves no step, and keeps what can be redone', () => {
  const history = new History(makeSketch({ points: [0, 0] }))
  history.apply(moveTo(1))
  history.commit('Move')
  history.undo()
  history.apply(moveTo(2))
  history.rollBack()
  history.commit('Nothing')
  expect(history.sketch.points).toEqual([0, 0])
  expect([history.lastDone, history.lastUndone.label]).toEqual([undefined, 'Move'])
})

test('undo removes a segment before its points', () => {
  const history = new History(makeSketch({ points: [0, 0] }))
  history.apply([
    { kind: 'point', id: 1, at: [1, 1] },
    { kind: 'segment', id: 0, segment: { a: 0, b: 1 } },
  ])
  history.commit('Draw')
  expect(history.undo().map(({ kind }) => kind)).toEqual(['segment', 'point'])
  expect(compactSketch(history.sketch)).toEqual(makeSketch({ points: [0, 0] }))
})

test('the saved state is recognised after undo and redo, but not on another branch', () => {
  const history = new History(makeSketch({ points: [0, 0] }))
  history.apply(moveTo(1))
  history.commit('Move')
  const saved = history.state
  history.undo()
  expect(history.state).not.toBe(saved)
  history.redo()
  expect(history.state).toBe(saved)
  history.undo()
  history.apply(moveTo(2))
  history.commit('Move')
  expect(history.state).not.toBe(saved)
})

test.each([
  ['small', 1, 1100, 1000],
  ['large', 200_000, 4, 2],
])('the oldest of many %s steps are forgotten, and the state before the rest is kept', (_, size, steps, kept) => {
  const history = new History(makeSketch())
  const states = [history.state]
  for (let step = 1; step <= steps; step++) {
    history.apply([{ kind: 'parts', parts: { seeds: Array(size).fill({ at: [step, 0] }) } }])
    history.commit('Seed')
    states.push(history.state)
  }
  while (history.lastDone) history.undo()
  expect(history.sketch.seeds[0].at).toEqual([steps - kept, 0])
  expect(history.state).toBe(states[steps - kept])
})
