import type { ChosenFile } from '../../src-main/bridge'
import type { Result } from '../../src-worker/geometry/problem'
import type { Written } from '../../src-worker/service/replies'
import type { Engine } from '../engine'
import { host } from '../host/host'
import { useDocument } from '../stores/document'
import { useJobs } from '../stores/jobs'
import { useProblems } from '../stores/problems'
import { PROJECT_KIND, stemOf } from './names'

export type Producer = (engine: Engine) => Promise<Result<Written>>

/** Has a worker make the bytes, and writes them. Undefined when that was cancelled or refused. */
export async function writeTo(
  target: ChosenFile,
  lane: 'save' | 'export',
  produce: Producer,
): Promise<Written | undefined> {
  const { accept } = useProblems()
  const written = accept(await useJobs().run(lane, `Writing ${target.name}`, produce))
  return written && accept(await host.writeFiles(target.token, written.files)) ? written : undefined
}

/** Says whether the project was saved. */
export const saveProject = (): Promise<boolean> => {
  const { file } = useDocument()
  return file ? saveTo(file) : saveProjectAs()
}

export async function saveProjectAs(): Promise<boolean> {
  const target = await host.chooseTarget('Save As', `${useDocument().name}.mwp`, PROJECT_KIND)
  return target ? saveTo(target) : false
}

async function saveTo(target: ChosenFile): Promise<boolean> {
  const doc = useDocument()
  const { state, generation } = doc
  if (!(await writeTo(target, 'save', (engine) => engine.write(doc.sketch, { id: 'mwp', of: 'sketch' })))) return false
  if (doc.generation === generation) {
    doc.file = target
    doc.name = stemOf(target.name)
    doc.savedState = state
  }
  return true
}

/** Whether the document may be replaced: it has no unsaved changes, or the user has now saved or waived them. */
export async function mayDiscard(): Promise<boolean> {
  const doc = useDocument()
  if (!doc.unsaved) return true
  const answer = await host.askToSave(doc.name)
  return answer === 'save' ? saveProject() : answer === 'discard'
}
