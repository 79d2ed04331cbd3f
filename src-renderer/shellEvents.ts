// What reaches the editor from outside the page's own controls: keys and drops.
import { useEventListener } from '@vueuse/core'
import { ref, type Ref } from 'vue'
import { runCommand, type Command } from './commands/command'
import { belongsToControl, keyName, leaveTextField } from './commands/keys'
import { openDropped } from './files/opening'
import { useDialogs } from './stores/dialogs'
import { useTools } from './stores/tools'

export function useShortcuts(commands: Ref<Command[]>): void {
  useEventListener('keydown', (event) => {
    const key = keyName(event)
    const { cancelDrag } = useTools()
    if (key === 'Escape' && cancelDrag) return cancelDrag()
    if (event.defaultPrevented || useDialogs().current || belongsToControl(event.target, key)) return
    const command = commands.value.find(({ keys }) => keys?.includes(key))
    if (!command) return
    event.preventDefault()
    leaveTextField()
    runCommand(command)
  })
}

/** Says whether files are being held over the window. */
export function useFileDrop(): Ref<boolean> {
  const hovering = ref(false)
  useEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    hovering.value = true
  })
  useEventListener('dragleave', (event) => event.relatedTarget || (hovering.value = false))
  useEventListener('drop', (event) => {
    hovering.value = false
    if (!event.dataTransfer?.files.length) return
    event.preventDefault()
    useDialogs().current?.answer(null)
    void openDropped([...event.dataTransfer.files])
  })
  return hovering
}
