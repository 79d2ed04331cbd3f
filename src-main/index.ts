import { app, session } from 'electron'
import { resolve } from 'node:path'
import { openEditorWindow } from './desktop/editorWindow'
import { registerPageScheme, servePages } from './desktop/pageProtocol'

/** Unpackaged, the first word after the flags names the application itself. */
function fileOnCommandLine(): string | undefined {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'))
  const file = words.at(process.defaultApp ? 1 : 0)
  return file && resolve(file)
}

app.setName('Meshwright')
// Lets the viewport draw where there is no graphics card. Only our own pages ever load.
app.commandLine.appendSwitch('enable-unsafe-swiftshader')
registerPageScheme()

app.on('web-contents-created', (_event, contents) => {
  contents.on('will-navigate', (event) => event.preventDefault())
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
})
app.on('window-all-closed', () => app.quit())

void app.whenReady().then(() => {
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  // The spelling checker would fetch its dictionaries from the network.
  session.defaultSession.setSpellCheckerLanguages([])
  servePages(resolve(__dirname, '../renderer'))
  openEditorWindow(resolve(__dirname, '../preload/index.cjs'), fileOnCommandLine())
})
