import { defineConfig } from 'vitest/config'

/** Suites that need more than a fresh clone has: the corpus, Debian's solvers, a display. `.ci/run` runs them. */
const suitesWithPrerequisites = ['corpus', 'solvers', 'e2e']

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: suitesWithPrerequisites.map((name) => `test/${name}/**`),
          testTimeout: 60_000,
          hookTimeout: 120_000,
        },
      },
      ...suitesWithPrerequisites.map((name) => ({
        test: {
          name,
          include: [`test/${name}/**/*.test.ts`],
          fileParallelism: name !== 'e2e',
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      })),
    ],
  },
})
