import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import sirv from 'sirv'
import { PAGE_HEADERS } from './pageHeaders'

/** Serves the built editor on a free loopback port: the files that are in `folder` now, and nothing else. */
export async function serveEditor(folder: string): Promise<Server> {
  const sendFile = sirv(folder, { etag: true })
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(PAGE_HEADERS)) response.setHeader(name, value)
    if (request.method === 'GET' || request.method === 'HEAD') sendFile(request, response)
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}
