import { onMounted } from 'vue'
import { host } from '../host/host'
import { useDialogs } from '../stores/dialogs'
import { usePreferences } from '../stores/preferences'
import { useAutosave } from './autosave'
import { showWelcome } from './examples'
import { openChosen } from './opening'
import { useOutsideChanges } from './outsideChanges'
import { offerRecovery } from './recovery'
import { saveProject } from './saving'

async function openFirstDocument(): Promise<void> {
  if (await offerRecovery()) return
  const file = await host.openStartupFile()
  if (file) await openChosen(file)
  else if (usePreferences().welcome) await showWelcome()
}

async function openHandedOver(): Promise<void> {
  useDialogs().current?.answer(null)
  await openChosen(await host.openStartupFile())
}

/** All that happens between the document and the disk without a command, from the start to the window's closing. */
export function useDocumentFiles(): void {
  useAutosave()
  useOutsideChanges()
  host.onFileHandedOver(openHandedOver)
  host.onSaveAndClose(async () => (await saveProject()) && host.closeWindow())
  onMounted(openFirstDocument)
}
