import { decode } from 'fast-png'
import { existsSync } from 'node:fs'

const WAIT_MS = 30_000
const MOST_TABS = 40

/** The editor as a user works it. Places are in the sketch's coordinates. */
export class Editor {
  /** What the page has thrown or logged as an error. */
  errors = []

  constructor(host) {
    this.host = host
    this.page = host.page
    this.viewport = this.page.getByRole('application', { name: 'Viewport' })
    this.page.setDefaultTimeout(WAIT_MS)
    this.page.on('pageerror', (error) => this.errors.push(error.message))
    this.page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()))
  }

  close = () => this.host.close()
  menu = (menu, label) => this.host.menu(menu, label)
  press = (key) => this.page.keyboard.press(key)
  button = (name) => this.page.getByRole('button', { name, exact: true })
  field = (name) => this.page.getByLabel(name, { exact: true })
  tool = (name) => this.page.getByRole('group', { name: 'Tools' }).getByRole('button', { name, exact: true }).click()

  /** Waits until the mesh on show is that of the sketch, and has been drawn. */
  async settled() {
    await this.viewport.and(this.page.locator(':not([aria-busy=true])')).waitFor()
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
  }

  async text(name) {
    await this.settled()
    return this.field(name).innerText()
  }

  area = async () => parseFloat(await this.text('Area'))

  async type(name, text) {
    await this.field(name).fill(String(text))
    await this.field(name).press('Enter')
  }

  /** Types each text wherever the focus is, and Enter after it. */
  async enter(...texts) {
    for (const text of texts) {
      await this.page.keyboard.type(text)
      await this.press('Enter')
    }
  }

  async tabTo(name) {
    for (let presses = 0; presses < MOST_TABS; presses++) {
      if (await this.field(name).evaluate((field) => field === document.activeElement)) return
      await this.press('Tab')
    }
    throw new Error(`Tab does not reach ${name}.`)
  }

  view = async () => JSON.parse(await this.viewport.getAttribute('data-view'))

  async pixelOf([x, y]) {
    const [{ centre, scale, width, height }, box] = await Promise.all([this.view(), this.viewport.boundingBox()])
    return [box.x + width / 2 + (x - centre[0]) * scale, box.y + height / 2 - (y - centre[1]) * scale]
  }

  hover = async (place, steps = 1) => this.page.mouse.move(...(await this.pixelOf(place)), { steps })

  async click(...places) {
    for (const place of places) await this.page.mouse.click(...(await this.pixelOf(place)))
  }

  /** `whileHeld` runs before the button is let go. */
  async drag(from, to, whileHeld = async () => {}) {
    await this.hover(from)
    await this.page.mouse.down()
    await this.hover(to, 3)
    await whileHeld()
    await this.page.mouse.up()
  }

  async holding(key, action) {
    await this.page.keyboard.down(key)
    await action()
    await this.page.keyboard.up(key)
  }

  /** Starts an empty sketch, whatever becomes of the one that is open. */
  async startAfresh() {
    const unsaved = (await this.page.title()).startsWith('•')
    const create = () => this.menu('File', 'New')
    await (unsaved ? this.host.answering("Don't Save", create) : create())
    await this.titled('Untitled')
    await this.settled()
  }

  /** Draws with a tool, by its name, and returns to the select tool. */
  async draw(tool, ...places) {
    await this.tool(tool)
    await this.click(...places)
    await this.press('Enter')
    await this.press('v')
  }

  /** The colours on the screen within some pixels of a place, each as red, green and blue. */
  async coloursAround(place, reach) {
    await this.settled()
    const [x, y] = (await this.pixelOf(place)).map((pixel) => Math.floor(pixel) - reach)
    const side = 2 * reach + 1
    // A clipped screenshot would resize the window, and so hand the pointer back to the display's own mouse.
    const { data, width, channels } = decode(await this.page.screenshot())
    return Array.from({ length: side * side }, (_, pixel) => {
      const first = ((y + Math.floor(pixel / side)) * width + x + (pixel % side)) * channels
      return [...data.slice(first, first + 3)]
    })
  }

  colourAt = async (place) => (await this.coloursAround(place, 0))[0]

  /** Chooses files in the dialog of a File command. A browser is given the companions too. */
  choose = (command, ...paths) => this.host.openingFiles(paths, () => this.menu('File', command))

  async open(...paths) {
    await this.choose('Open…', ...paths)
    await this.titled(
      paths[0]
        .split('/')
        .at(-1)
        .replace(/\.\w+$/, ''),
    )
    await this.settled()
  }

  /** Waits for a document of this name with no unsaved changes. */
  titled = (name) =>
    this.page.waitForFunction((title) => document.title === title, `${name} – Meshwright`, { polling: 50 })

  async saveAs(path) {
    await this.host.savingTo(path, () => this.menu('File', 'Save As…'))
    // The title alone tells nothing where the file has the name of the one that was imported.
    while (!existsSync(path)) await this.page.waitForTimeout(20)
    await this.titled(path.split('/').at(-1).replace('.mwp', ''))
  }

  /** `format` is a pattern for a line of the export dialog, or its index. */
  async chooseExport(format) {
    await this.menu('File', 'Export…')
    const lines = this.page.getByRole('radio', format instanceof RegExp ? { name: format } : {})
    await lines.nth(format instanceof RegExp ? 0 : format).check()
    await this.button('Export…').click()
  }

  async export(format, path) {
    await this.host.savingTo(path, () => this.chooseExport(format))
    await this.page.getByText(`Exported ${path.split('/').at(-1)}`).waitFor()
  }
}
