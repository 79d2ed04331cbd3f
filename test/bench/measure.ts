/** The shortest of some runs, in milliseconds. The shortest is the one least disturbed by the machine. */
export function bestTime(work, runs = 3) {
  let best = Infinity
  for (let run = 0; run < runs; run++) {
    globalThis.gc()
    const start = performance.now()
    work()
    best = Math.min(best, performance.now() - start)
  }
  return best
}

/** The same for several kinds of work. They take turns, so that a slow spell of the machine falls on all alike. */
export function bestTimes(works, runs) {
  const rounds = Array.from({ length: runs }, () => works.map((work) => bestTime(work, 1)))
  return works.map((_, i) => Math.min(...rounds.map((round) => round[i])))
}

const rounded = (value) => String(Number(value.toPrecision(3)))

/** Prints one row: our figure, the figure it is held against, their ratio and whether that is within `atMost`. */
export function compare(what, ours, against, theirs, atMost?, unit = 'ms') {
  const ratio = ours / theirs
  const verdict = atMost === undefined ? '' : `at most ${rounded(atMost)}: ${ratio <= atMost ? 'met' : 'MISSED'}`
  const figures = `${rounded(ours)} ${unit}`.padStart(12) + `  ${against} ${rounded(theirs)} ${unit}`.padEnd(44)
  console.log(`  ${what.padEnd(52)}${figures}ratio ${rounded(ratio).padEnd(12)}${verdict}`)
}
