import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { z } from 'zod'

const whole = z.number().int()
const schema = z.object({
  window: z.object({ x: whole, y: whole, width: whole, height: whole, maximized: z.boolean() }).optional(),
  /** Paths, newest first. */
  recent: z.array(z.string()).default([]),
  /** Where the dialogs start. */
  folder: z.string().optional(),
  exportFolder: z.string().optional(),
})

export type Remembered = z.infer<typeof schema>

/**
 * What the desktop keeps from one run to the next. It is read at each use, since several editors may share it. It is
 * a convenience, so a file that is damaged or cannot be written stops nothing.
 */
export class Memory {
  constructor(readonly path: string) {}

  read(): Remembered {
    try {
      return schema.parse(JSON.parse(readFileSync(this.path, 'utf8')))
    } catch {
      return schema.parse({})
    }
  }

  change(changes: Partial<Remembered>): void {
    const draft = `${this.path}.${process.pid}`
    try {
      writeFileSync(draft, JSON.stringify({ ...this.read(), ...changes }, null, 2))
      renameSync(draft, this.path)
    } catch (error) {
      console.warn(`Cannot keep the editor's settings: ${error}`)
    }
  }
}
