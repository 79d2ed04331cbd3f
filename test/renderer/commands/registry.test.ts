import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'
import { beforeAll, expect, test } from 'vitest'

let commandsIn

// The commands import the editor's components, which need Vue's compiler to load.
beforeAll(async () => {
  const server = await createServer({
    configFile: false,
    plugins: [vue()],
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  })
  const { WORKSPACES } = await server.ssrLoadModule('/src-renderer/workspaces.ts')
  const { commandsOf } = await server.ssrLoadModule('/src-renderer/commands/registry.ts')
  commandsIn = (name) => commandsOf(WORKSPACES[name])
  await server.close()
})

const repeated = (names) => names.filter((name, index) => names.indexOf(name) !== index)

test.each(['plane', 'space', 'solid'])('in the %s workspace no two commands claim one key or one id', (name) => {
  const commands = commandsIn(name)
  expect(commands.length).toBeGreaterThan(15)
  expect(repeated(commands.flatMap(({ keys = [] }) => keys))).toEqual([])
  expect(repeated(commands.map(({ id }) => id))).toEqual([])
})
