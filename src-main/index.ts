import { app, session } from 'electron'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { confineContents, confineSession } from './desktop/confinement'
import { openEditorWindow } from './desktop/editorWindow'
import { registerPageScheme, servePages } from './desktop/pageProtocol'

/** Unpackaged, the first word after the flags names the application itself. A Linux desktop gives a file as a URL. */
function fileOnCommandLine(): string | undefined {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'))
  const file = words.at(process.defaultApp ? 1 : 0)
  return file && (file.startsWith('file:///') ? fileURLToPath(file) : resolve(file))
}

app.setName('Meshwright')
// Lets the viewport draw where there is no graphics card. Only our own pages ever load.
app.commandLine.appendSwitch('enable-unsafe-swiftshader')
registerPageScheme()

let startupFile = fileOnCommandLine()
let handOver = (path: string): void => void (startupFile = path)

// macOS names a file by this event and not on the command line, and may do so before there is a window.
app.on('open-file', (event, path) => {
  event.preventDefault()
  handOver(path)
})
app.on('web-contents-created', (_event, contents) => confineContents(contents))
app.on('window-all-closed', () => app.quit())

void app.whenReady().then(() => {
  confineSession(session.defaultSession)
  servePages(resolve(__dirname, '../renderer'))
  handOver = openEditorWindow(resolve(__dirname, '../preload/index.cjs'), startupFile)
})
