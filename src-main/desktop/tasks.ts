// The page is not trusted: each task is answered only for our own page, and only with arguments of the right shape.
import { ipcMain, type BrowserWindow } from 'electron'
import { z } from 'zod'
import type { DesktopTasks } from '../bridge'
import { PAGE_URL } from './pageProtocol'
import { deposit, forgetTickets, redeem, redeemPiece, withParcels } from './tickets'

const text = z.string().max(1000)
const extension = z.string().regex(/^(\*|[a-z0-9]+)$/)
const kind = z.object({ name: text, extensions: z.array(extension) })
const chunks = z.array(z.number().transform(redeem))
const content = z.object({ extension: extension.optional(), chunks })
const entry = z.object({
  id: text,
  label: text,
  key: text.optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
})
const state = z.object({
  name: text,
  unsaved: z.boolean(),
  theme: z.enum(['system', 'light', 'dark']),
  menus: z.array(z.object({ label: text, groups: z.array(z.array(entry)) })),
})

const ARGUMENTS: { [Name in keyof DesktopTasks]: z.ZodType<Parameters<DesktopTasks[Name]>> } = {
  openStartupFile: z.tuple([]),
  openFile: z.tuple([text, z.array(kind), z.enum(['document', 'part']).optional()]),
  recentFiles: z.tuple([]),
  forgetRecentFiles: z.tuple([]),
  reopenFile: z.tuple([text]),
  outsideChange: z.tuple([text]),
  readCompanion: z.tuple([text, text]),
  chooseTarget: z.tuple([text, text, kind]),
  writeFiles: z.tuple([text, z.array(content)]),
  autosave: z.tuple([text, text.nullable(), chunks]),
  abandonedAutosaves: z.tuple([]),
  openAutosave: z.tuple([text]),
  dropAutosave: z.tuple([text.nullable()]),
  askToSave: z.tuple([text]),
  showState: z.tuple([state]),
  closeWindow: z.tuple([]),
}

export function answerTasks(window: BrowserWindow, tasks: DesktopTasks): void {
  const answer = (name: string, task: (values: unknown[]) => unknown): void =>
    ipcMain.handle(name, (event, ...values: unknown[]) => {
      if (event.sender !== window.webContents || event.senderFrame?.url !== PAGE_URL) throw new Error('Unknown sender.')
      return task(values)
    })
  for (const name of Object.keys(ARGUMENTS) as (keyof DesktopTasks)[]) {
    answer(name, async (values) => withParcels(await Reflect.apply(tasks[name], tasks, ARGUMENTS[name].parse(values))))
  }
  answer('sendAhead', ([chunk]) => deposit(z.instanceof(Uint8Array).parse(chunk)))
  answer('collect', ([ticket]) => redeemPiece(z.number().parse(ticket)))
  window.webContents.on('render-process-gone', forgetTickets)
}
