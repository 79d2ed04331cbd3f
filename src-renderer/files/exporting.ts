import type { FileKind } from '../../src-main/bridge'
import { meshDimensionOf } from '../../src-worker/project/sketch/sketch'
import type { ExportFormat } from '../../src-worker/service/fileService'
import ExportDialog from '../dialogs/ExportDialog.vue'
import { spareEngine } from '../engine'
import { host } from '../host/host'
import { useDialogs } from '../stores/dialogs'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { stemOf } from './names'
import { writeTo, type Producer } from './saving'

export async function exportMesh(): Promise<void> {
  const doc = useDocument()
  const formats = (await spareEngine().exportFormats(meshDimensionOf(doc.sketch))).filter(({ id }) => id !== 'mwp')
  const format = await useDialogs().ask<ExportFormat>(ExportDialog, { formats })
  if (format) await exportFile(format, (engine) => engine.write(doc.sketch, format))
}

/** Asks where to put a file of some kind, has a worker produce it, writes it and tells the user. */
export async function exportFile({ name, extensions }: FileKind, produce: Producer, suffix = ''): Promise<void> {
  const target = await host.chooseTarget('Export', `${useDocument().name}${suffix}.${extensions[0]}`, {
    name,
    extensions,
  })
  const written = target && (await writeTo(target, 'export', produce))
  if (!written) return
  const names = written.files.map(({ extension }) => (extension ? `${stemOf(target.name)}.${extension}` : target.name))
  const problems = useProblems()
  problems.report('export', written.warnings)
  const caveats = written.warnings.map(({ message }) => message)
  problems.announce([`Exported ${names.join(', ')}.`, ...caveats].join(' '), caveats.length > 0 ? 'warning' : 'success')
}
