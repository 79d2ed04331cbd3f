// What the page may do besides asking for the tasks of the bridge: next to nothing. See docs/security.md.
import type { Session, WebContents } from 'electron'
import { PAGE_URL } from './pageProtocol'

const GRANTED = ['clipboard-read', 'clipboard-sanitized-write']

const isGranted = (contents: WebContents | null, permission: string): boolean =>
  contents?.getURL() === PAGE_URL && GRANTED.includes(permission)

export function confineContents(contents: WebContents): void {
  contents.on('will-navigate', (event) => event.preventDefault())
  contents.on('will-attach-webview', (event) => event.preventDefault())
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
}

export function confineSession(session: Session): void {
  session.setPermissionRequestHandler((contents, permission, answer) => answer(isGranted(contents, permission)))
  session.setPermissionCheckHandler(isGranted)
  session.on('will-download', (event) => event.preventDefault())
  // The spelling checker would fetch its dictionaries from the network.
  session.setSpellCheckerLanguages([])
}
