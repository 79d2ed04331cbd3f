import type { ExportFormat } from '../../src-worker/service/fileService'
import { usePreferences } from '../stores/preferences'

const keyOf = ({ of, id }: ExportFormat): string => `${of}.${id}`

/** The index of the format that was last exported, or else of the first. */
export const lastExported = (formats: ExportFormat[]): number =>
  Math.max(0, formats.map(keyOf).indexOf(usePreferences().exportFormat))

export function rememberExport(format: ExportFormat): void {
  usePreferences().exportFormat = keyOf(format)
}
