import type { Autosave } from '../../src-main/bridge'
import RecoveryQuestion from '../dialogs/RecoveryQuestion.vue'
import { host } from '../host/host'
import { useDialogs } from '../stores/dialogs'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { useAutosave } from './autosave'
import { readSource } from './reading'

/** Offers what crashes have left behind, newest first, until one is taken. Says whether one was. */
export async function offerRecovery(): Promise<boolean> {
  for (const autosave of await host.abandonedAutosaves()) {
    const answer = await useDialogs().ask<'recover' | 'discard'>(RecoveryQuestion, { autosave })
    if (answer === 'discard') await host.dropAutosave(autosave.id)
    if (answer === 'recover' && (await recover(autosave))) return true
  }
  return false
}

/** The old autosave goes only once this editor has its own. */
async function recover({ id, name }: Autosave): Promise<boolean> {
  const doc = useDocument()
  const work = useProblems().accept(await host.openAutosave(id))
  const reading = work && (await readSource({ name: `${name}.mwp`, bytes: work.bytes }))
  if (!reading) return false
  doc.load(reading.sketch, name, work.file)
  doc.markUnsaved()
  if (await useAutosave().write()) await host.dropAutosave(id)
  return true
}
