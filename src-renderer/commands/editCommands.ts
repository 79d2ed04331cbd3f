import { Redo2, Trash2, Undo2 } from '@lucide/vue'
import { removalEdits, withLooseEnds } from '../editing/removal'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { useReplay } from '../stores/replay'
import { useSelection, type SketchItems } from '../stores/selection'
import { useTools } from '../stores/tools'
import type { Tool } from '../workspace'
import type { Command } from './command'
import { hasEditableSelection } from './selectionCommands'

export function remove(items: SketchItems, label = 'Delete'): void {
  const doc = useDocument()
  doc.edit(label, removalEdits(doc.sketch, items))
}

/** The name is the one field of the inspector that offers a list. */
function goToName(): void {
  const field = document.querySelector<HTMLInputElement>('aside input[list]')
  field?.closest('details')?.setAttribute('open', '')
  if (field) field.focus()
  else useProblems().announce('Select what is to be named first.', 'warning')
}

export const editCommands = {
  undo: {
    id: 'edit.undo',
    label: 'Undo',
    menu: ['Edit', 'history'],
    icon: Undo2,
    keys: ['Ctrl+Z'],
    enabled: () => Boolean(useDocument().lastDone || useTools().active?.stepBack),
    run: () => useTools().active?.stepBack?.() || useDocument().undo(),
  },
  redo: {
    id: 'edit.redo',
    label: 'Redo',
    menu: ['Edit', 'history'],
    icon: Redo2,
    keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    enabled: () => Boolean(useDocument().lastUndone),
    run: () => useDocument().redo(),
  },
  delete: {
    id: 'edit.delete',
    label: 'Delete',
    menu: ['Edit', 'selection'],
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    enabled: hasEditableSelection,
    run: () => remove(useSelection()),
  },
  deleteWithEnds: {
    id: 'edit.deleteWithEnds',
    label: 'Delete with Ends',
    menu: ['Edit', 'selection'],
    icon: Trash2,
    keys: ['Shift+Delete', 'Shift+Backspace'],
    enabled: () => hasEditableSelection() && useSelection().segments.size > 0,
    run: () => remove(withLooseEnds(useDocument().sketch, useSelection())),
  },
  name: { id: 'edit.name', label: 'Name the Selection', menu: ['Edit', 'selection'], keys: ['F2'], run: goToName },
  finish: { id: 'edit.finish', label: 'Finish', keys: ['Enter'], run: () => useTools().active?.finish?.() },
} satisfies Record<string, Command>

/** Each press of Esc leaves the innermost of: a half-drawn figure, a replay, a tool, the selection. */
export const escapeCommand = (restingTool: Tool): Command => ({
  id: 'edit.escape',
  label: 'Cancel',
  keys: ['Escape'],
  run() {
    const tools = useTools()
    if (tools.active?.cancel?.()) return
    if (useReplay().replay) return useReplay().close()
    if (tools.active !== restingTool) return tools.choose(restingTool)
    useSelection().clear()
    useProblems().focus = undefined
  },
})
