import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { noticePlugins } from './scripts/licences.js'

const notices = noticePlugins()

/** A sandboxed preload must be one CommonJS file; the main process follows suit and needs no `node_modules`. */
const nodeBundle = (input: string) => ({
  plugins: [notices.collect],
  build: {
    target: 'node18',
    externalizeDeps: false,
    rolldownOptions: { input, output: { format: 'cjs' as const, entryFileNames: 'index.cjs' } },
  },
})

export default defineConfig({
  main: nodeBundle('src-main/index.ts'),
  preload: nodeBundle('src-main/preload.ts'),
  renderer: {
    root: 'src-renderer',
    plugins: [vue({ features: { optionsAPI: false } }), notices.write],
    worker: { format: 'es', plugins: () => [notices.collect] },
    build: {
      target: 'chrome114',
      // The content security policy admits no `data:` address.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 4000,
      rolldownOptions: { input: 'src-renderer/index.html' },
    },
  },
})
