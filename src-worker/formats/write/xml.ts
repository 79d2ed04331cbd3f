import { printable } from '../mesh/groups'

/** Text made safe inside an element or a quoted attribute. */
export const escapeXml = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
