import type { RecentFile } from '../../src-main/bridge'
import WelcomeDialog from '../dialogs/WelcomeDialog.vue'
import { useDialogs } from '../stores/dialogs'
import { stemOf } from './names'
import { chooseAndOpen, newProject, openSource } from './opening'
import { useRecent } from './recent'

export interface Example {
  title: string
  load(): Promise<Uint8Array>
}

export type WelcomeAnswer = Example | RecentFile | 'plane' | 'space' | 'open'

const files = import.meta.glob<string>('../../resources/examples/*.mwp', { query: '?raw', import: 'default' })

/** `plate-with-holes.mwp` is "Plate with holes". */
const EXAMPLES = Object.entries(files).map(([path, loadText]): Example => {
  const words = stemOf(path.slice(path.lastIndexOf('/') + 1)).replaceAll('-', ' ')
  return {
    title: words[0].toUpperCase() + words.slice(1),
    load: async () => new TextEncoder().encode(await loadText()),
  }
})

export async function showWelcome(): Promise<void> {
  const answer = await useDialogs().ask<WelcomeAnswer>(WelcomeDialog, { examples: EXAMPLES })
  if (answer === 'open') await chooseAndOpen()
  else if (typeof answer === 'string') await newProject(answer === 'plane' ? 2 : 3)
  else if (answer && 'token' in answer) await useRecent().open(answer)
  else if (answer) await openSource({ name: `${answer.title}.mwp`, bytes: await answer.load(), isBuiltIn: true })
}
