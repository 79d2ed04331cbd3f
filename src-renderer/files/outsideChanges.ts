import { useEventListener, useIntervalFn } from '@vueuse/core'
import { watch } from 'vue'
import type { ChosenFile } from '../../src-main/bridge'
import ReloadQuestion from '../dialogs/ReloadQuestion.vue'
import { host } from '../host/host'
import { useDialogs } from '../stores/dialogs'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { coalesced } from '../tasks'
import { reload } from './opening'

/** Asking works on network drives too, where a watcher hears nothing. */
const LOOK_EVERY_MS = 1500

/** Tells the user, once for each change, when another program has changed or removed the project's file. */
export function useOutsideChanges(): void {
  const doc = useDocument()
  const dialogs = useDialogs()
  let told: string | null = null

  const look = coalesced(async () => {
    const { file } = doc
    const change = file ? await host.outsideChange(file.token) : null
    if (!file || doc.file !== file || change === told || doc.gesturing || dialogs.current) return
    told = change
    if (change) await tell(file, change)
  })

  async function tell(file: ChosenFile, change: string): Promise<void> {
    const { unsaved } = doc
    doc.markUnsaved()
    if (change === 'missing') {
      useProblems().announce(`${file.name} has been moved or deleted. Save writes it again.`, 'warning')
    } else if ((await dialogs.ask(ReloadQuestion, { name: file.name, unsaved })) === 'reload') await reload(file)
  }

  watch(
    () => doc.file,
    () => (told = null),
  )
  useIntervalFn(look, LOOK_EVERY_MS)
  useEventListener('focus', look)
}
