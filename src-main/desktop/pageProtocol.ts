// The page comes from a scheme of its own, not from `file:`, so that it has an origin, headers and no reach beyond it.
import { protocol } from 'electron'
import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { PAGE_HEADERS } from '../pageHeaders'

const SCHEME = 'meshwright'
export const PAGE_URL = `${SCHEME}://editor/index.html`

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
}

/** Must run before the application is ready. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

export function servePages(folder: string): void {
  protocol.handle(SCHEME, async (request) => {
    // Parsing has resolved every `..`, and the path is never decoded, so it cannot leave the folder.
    const { pathname } = new URL(request.url)
    const type = MEDIA_TYPES[extname(pathname)]
    const bytes = type && (await readFile(join(folder, pathname)).catch(() => undefined))
    if (!bytes) return new Response(null, { status: 404 })
    return new Response(bytes, { headers: { ...PAGE_HEADERS, 'Content-Type': type } })
  })
}
