import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { launchEditor } from './launch'

/** One editor for all the tests of a file, none of which may make the page log an error. `take` receives it. */
export function shareEditor(host, take) {
  let editor
  beforeAll(async () => take((editor = await launchEditor(host))))
  afterEach(() => expect(editor.errors.splice(0)).toEqual([]))
  afterAll(() => editor?.close())
}
