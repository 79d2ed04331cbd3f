import type { Autosave } from '../../src-main/bridge'
import { hasLocalSizes, pointSlots, type Sketch } from '../../src-worker/project/sketch/sketch'
import RecoveryQuestion from '../dialogs/RecoveryQuestion.vue'
import { host } from '../host/host'
import { useDialogs } from '../stores/dialogs'
import { useDocument } from '../stores/document'
import { useMeshing } from '../stores/meshing'
import { useProblems } from '../stores/problems'
import { useAutosave } from './autosave'
import { readSource } from './reading'

/** Even if every segment crosses every other, the mesh of so few stays small. */
const MOST_HARMLESS_ITEMS = 1000

/** Whether meshing it could be what ended the editor, by taking all the memory, and so would end it again. */
const mayExhaustMemory = (sketch: Sketch): boolean =>
  pointSlots(sketch) + sketch.segments.length > MOST_HARMLESS_ITEMS ||
  Object.keys(sketch.settings).length > 0 ||
  sketch.surface !== undefined ||
  hasLocalSizes(sketch)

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
  if (mayExhaustMemory(reading.sketch)) useMeshing().pause()
  if (await useAutosave().write()) await host.dropAutosave(id)
  return true
}
