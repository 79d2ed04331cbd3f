/** Cells are this many tolerances wide, so that nearly every search looks into one. */
const CELL_TOLERANCES = 64

/** Finds a point by its place, give or take a tolerance along each axis. */
export class PlaceTable {
  readonly #cells = new Map<string, { id: number; place: number[] }[]>()

  constructor(readonly tolerance: number) {}

  add(id: number, place: number[]): void {
    const key = place.map((coordinate) => `${this.#cellOf(coordinate)} `).join('')
    if (!this.#cells.get(key)?.push({ id, place })) this.#cells.set(key, [{ id, place }])
  }

  find(place: number[]): number | undefined {
    const { tolerance } = this
    let keys = ['']
    for (const coordinate of place) {
      const [low, high] = [this.#cellOf(coordinate - tolerance), this.#cellOf(coordinate + tolerance)]
      keys = (low === high ? [low] : [low, high]).flatMap((cell) => keys.map((key) => `${key}${cell} `))
    }
    const isNear = (other: number[]): boolean =>
      other.every((value, axis) => Math.abs(value - place[axis]) <= tolerance)
    return keys.flatMap((key) => this.#cells.get(key) ?? []).find((entry) => isNear(entry.place))?.id
  }

  #cellOf(coordinate: number): number {
    return Math.round(coordinate / (CELL_TOLERANCES * this.tolerance))
  }
}
