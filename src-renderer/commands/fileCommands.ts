import { Box, Download, FilePlus2, FolderOpen, Import, LayoutGrid, Save } from '@lucide/vue'
import { showWelcome } from '../files/examples'
import { exportMesh } from '../files/exporting'
import { chooseAndImport, chooseAndOpen, newProject } from '../files/opening'
import { useRecent } from '../files/recent'
import { saveProject, saveProjectAs } from '../files/saving'
import type { Command } from './command'

export const fileCommands = {
  new: {
    id: 'file.new',
    label: 'New',
    menu: ['File', 'open'],
    icon: FilePlus2,
    keys: ['Ctrl+N'],
    run: () => newProject(2),
  },
  newSpace: {
    id: 'file.newSpace',
    label: 'New in 3D',
    menu: ['File', 'open'],
    icon: Box,
    keys: ['Ctrl+Shift+N'],
    run: () => newProject(3),
  },
  open: {
    id: 'file.open',
    label: 'Open…',
    menu: ['File', 'open'],
    icon: FolderOpen,
    keys: ['Ctrl+O'],
    run: chooseAndOpen,
  },
  examples: { id: 'file.examples', label: 'Examples…', menu: ['File', 'open'], icon: LayoutGrid, run: showWelcome },
  save: { id: 'file.save', label: 'Save', menu: ['File', 'save'], icon: Save, keys: ['Ctrl+S'], run: saveProject },
  saveAs: { id: 'file.saveAs', label: 'Save As…', menu: ['File', 'save'], keys: ['Ctrl+Shift+S'], run: saveProjectAs },
  import: {
    id: 'file.import',
    label: 'Import…',
    menu: ['File', 'exchange'],
    icon: Import,
    keys: ['Ctrl+I'],
    run: chooseAndImport,
  },
  export: {
    id: 'file.export',
    label: 'Export…',
    menu: ['File', 'exchange'],
    icon: Download,
    keys: ['Ctrl+E'],
    run: exportMesh,
  },
} satisfies Record<string, Command>

export function recentCommands(): Command[] {
  const recent = useRecent()
  const menu: Command['menu'] = ['File', 'recent']
  const openers = recent.files.map((file, index): Command => {
    const hasTwin = recent.files.some((other) => other !== file && other.name === file.name)
    const label = hasTwin ? `${file.name} (${file.folder})` : file.name
    return { id: `file.recent.${index}`, label, menu, run: () => recent.open(file) }
  })
  if (openers.length === 0) return []
  return [...openers, { id: 'file.forgetRecent', label: 'Clear Recent Files', menu, run: recent.forget }]
}
