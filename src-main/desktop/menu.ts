import type { MenuItemConstructorOptions as Item } from 'electron'
import type { MenuEntry, MenuModel } from '../bridge'

const IS_MAC = process.platform === 'darwin'

/** What the desktop adds to the page's own menus. */
const NATIVE_ITEMS: Record<string, Item[]> = {
  File: IS_MAC ? [{ role: 'close' }] : [{ role: 'quit' }],
  Edit: [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }],
  View: [{ role: 'togglefullscreen' }],
}

export function menuTemplate(menus: MenuModel[], run: (id: string) => void): Item[] {
  const item = ({ id, label, key, enabled, checked }: MenuEntry): Item => ({
    id,
    label,
    enabled,
    ...(checked !== undefined && { type: 'checkbox', checked }),
    accelerator: key?.replace('Ctrl', 'CmdOrCtrl'),
    // The page handles the keys, since it knows when they are meant for a text field.
    registerAccelerator: false,
    click: () => run(id),
  })
  const ours = menus.map(({ label, groups }): Item => {
    const sections = [...groups.map((group) => group.map(item)), ...(NATIVE_ITEMS[label] ? [NATIVE_ITEMS[label]] : [])]
    return { label, submenu: sections.flatMap((items): Item[] => [{ type: 'separator' }, ...items]).slice(1) }
  })
  return IS_MAC ? [{ role: 'appMenu' }, ...ours, { role: 'windowMenu' }] : ours
}
