type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>

/** A key press as commands name it. Digits, and letters of other alphabets, go by their place on the keyboard. */
export function keyName({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string {
  const byPlace = code.startsWith('Digit') || (code.startsWith('Key') && !/^[ -~]$/.test(key))
  const name = byPlace ? code.slice(-1) : key.length === 1 ? key.toUpperCase() : key
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+')
}

export const keyLabel = (key: string): string =>
  navigator.userAgent.includes('Macintosh') ? key.replace('Ctrl+', '⌘').replace('Shift+', '⇧') : key

export const isTextField = (target: EventTarget | null): target is HTMLInputElement =>
  target instanceof HTMLInputElement && target.type === 'text'

/** Whether the control that has the focus has its own use for a key. */
export function belongsToControl(target: EventTarget | null, key: string): boolean {
  if (isTextField(target)) return !key.startsWith('Ctrl+') || /\+([ACVXYZ]|\w\w+)$/.test(key)
  if (!(target instanceof Element)) return false
  if (target.closest('[role=menu]')) return true
  return target.matches('button, select, input, summary') && /^(Enter| |Arrow\w+|Home|End)$/.test(key)
}

/** Applies what has been typed, so that the command that comes next sees it. */
export function leaveTextField(): void {
  if (isTextField(document.activeElement)) document.activeElement.blur()
}
