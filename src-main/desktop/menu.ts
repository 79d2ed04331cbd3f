import type { MenuItemConstructorOptions as Item } from 'electron'
import type { MenuEntry, MenuModel } from '../bridge'

const IS_MAC = process.platform === 'darwin'

/** What the desktop adds to the page's own menus. */
const NATIVE_ITEMS: Record<string, Item[]> = {
  File: IS_MAC ? [{ role: 'close' }] : [{ role: 'quit' }],
  // Only on macOS do text fields need these for their keys to work.
  ...(IS_MAC && {
    Edit: [{ label: 'Text', submenu: [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }] }],
  }),
  View: [{ role: 'togglefullscreen' }],
}

export function menuTemplate(menus: MenuModel[], run: (id: string) => void): Item[] {
  const item = ({ id, label, key, enabled, checked }: MenuEntry): Item => ({
    id,
    // A single ampersand, as in the name of a recent file, would mark an access key.
    label: label.replaceAll('&', '&&'),
    enabled,
    ...(checked !== undefined && { type: 'checkbox', checked }),
    accelerator: key?.replace('Ctrl', 'CmdOrCtrl'),
    // The page handles the keys, since it knows when they are meant for a text field.
    registerAccelerator: false,
    click: () => run(id),
  })
  const ours = menus.map(({ label, groups }): Item => {
    const sections = [...groups.map((group) => group.map(item)), ...(NATIVE_ITEMS[label] ? [NATIVE_ITEMS[label]] : [])]
    const role = label === 'Help' ? 'help' : undefined
    return { label, role, submenu: sections.flatMap((items): Item[] => [{ type: 'separator' }, ...items]).slice(1) }
  })
  if (!IS_MAC) return ours
  const help = ours.filter(({ role }) => role === 'help')
  return [{ role: 'appMenu' }, ...ours.filter((menu) => !help.includes(menu)), { role: 'windowMenu' }, ...help]
}
