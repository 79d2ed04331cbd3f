import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { serveEditor } from '../../src-main/serveEditor'

test('the editor is served on loopback, with its policy, read only, and nothing beside it', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'meshwright-'))
  mkdirSync(join(folder, 'pages'))
  writeFileSync(join(folder, 'pages/index.html'), 'editor')
  writeFileSync(join(folder, 'beside.txt'), 'private')
  const server = await serveEditor(join(folder, 'pages'))
  onTestFinished(() => {
    server.close()
    rmSync(folder, { recursive: true })
  })
  const { address, port } = server.address()
  const request = (path, method = 'GET') => fetch(`http://127.0.0.1:${port}${path}`, { method })

  const page = await request('/')
  expect([address, await page.text()]).toEqual(['127.0.0.1', 'editor'])
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'")
  expect((await request('/..%2fbeside.txt')).status).toBe(404)
  expect((await request('/index.html', 'PUT')).status).toBe(405)
})
