/** Runs `task` one call at a time. Calls that come while it runs add up to one more run. */
export function coalesced(task: () => Promise<void>): () => Promise<void> {
  let running = false
  let wanted = false
  return async () => {
    wanted = true
    if (running) return
    running = true
    try {
      while (wanted) {
        wanted = false
        await task()
      }
    } finally {
      running = false
    }
  }
}

/** Lets the page draw and take input between two pieces of work that would together hold it up. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve))
