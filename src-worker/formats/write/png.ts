// The picture drawn in software, since the command line has no canvas.
import { encode } from 'fast-png'
import type { Mesh } from '../../geometry/mesh'
import { distanceToSegment } from '../../geometry/vector'
import type { Writing } from '../format'
import { outlineOrder } from '../mesh/elements'
import { pictureOf, type Layer, type Picture } from './picture'

const channelsOf = (colour: string): number[] => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))

/** The picture's margin keeps every stroke on it, so nothing is clipped. */
class Raster {
  readonly rgb: Uint8ClampedArray

  constructor(private readonly picture: Picture) {
    this.rgb = new Uint8ClampedArray(3 * picture.width * picture.height).fill(255)
  }

  /** Colours the pixels whose centres lie inside, a row at a time. */
  fill(corners: number[], colour: number[]): void {
    const { pixels } = this.picture
    const heights = corners.map((node) => pixels[2 * node + 1])
    for (let y = Math.round(Math.min(...heights)), end = Math.max(...heights); y + 0.5 <= end; y++) {
      const crossings: number[] = []
      for (let i = 0, j = corners.length - 1; i < corners.length; j = i++) {
        if (heights[i] < y + 0.5 === heights[j] < y + 0.5) continue
        const share = (y + 0.5 - heights[i]) / (heights[j] - heights[i])
        crossings.push(pixels[2 * corners[i]] + share * (pixels[2 * corners[j]] - pixels[2 * corners[i]]))
      }
      crossings.sort((a, b) => a - b)
      for (let i = 0; i < crossings.length; i += 2) {
        for (let x = Math.round(crossings[i]); x < Math.round(crossings[i + 1]); x++) this.blend(x, y, colour, 1)
      }
    }
  }

  /** Inks each pixel near the line by about the share of it that the line covers. */
  stroke(a: number, b: number, colour: number[], width: number): void {
    const { pixels } = this.picture
    const [ax, ay, bx, by] = [
      pixels[2 * a] - 0.5,
      pixels[2 * a + 1] - 0.5,
      pixels[2 * b] - 0.5,
      pixels[2 * b + 1] - 0.5,
    ]
    const reach = (Math.max(width, 1) + 1) / 2
    const xAt = (y: number): number => ax + (bx - ax) * Math.min(1, Math.max(0, (y - ay) / (by - ay) || 0))
    for (let y = Math.ceil(Math.min(ay, by) - reach); y < Math.max(ay, by) + reach; y++) {
      const from = ay === by ? ax : xAt(y - reach)
      const to = ay === by ? bx : xAt(y + reach)
      for (let x = Math.ceil(Math.min(from, to) - reach); x < Math.max(from, to) + reach; x++) {
        const cover = Math.min(1, reach - distanceToSegment(x, y, ax, ay, bx, by))
        if (cover > 0) this.blend(x, y, colour, cover * Math.min(width, 1))
      }
    }
  }

  private blend(x: number, y: number, colour: number[], share: number): void {
    const at = 3 * (y * this.picture.width + x)
    for (let channel = 0; channel < 3; channel++)
      this.rgb[at + channel] += share * (colour[channel] - this.rgb[at + channel])
  }
}

function forEachOutline({ kind, nodes, members }: Layer, visit: (outline: number[]) => void): void {
  const places = outlineOrder(kind)
  for (const member of members) visit(places.map((place) => nodes[member * kind.nodes + place]))
}

function* pngChunks(picture: Picture): Iterable<Uint8Array> {
  const raster = new Raster(picture)
  for (const layer of picture.layers) {
    const colour = layer.fill && channelsOf(layer.fill)
    if (colour) forEachOutline(layer, (outline) => raster.fill(outline, colour))
  }
  for (const layer of picture.layers) {
    const colour = channelsOf(layer.stroke)
    forEachOutline(layer, (outline) => {
      // Two cells share an edge and run along it in opposite ways, so one of them draws it. Facets cover the rest.
      for (let i = 0, j = outline.length - 1; i < outline.length; j = i++) {
        const draws = layer.fill ? outline[j] < outline[i] : i > 0
        if (draws) raster.stroke(outline[j], outline[i], colour, layer.strokeWidth)
      }
    })
  }
  yield encode({ width: picture.width, height: picture.height, channels: 3, data: raster.rgb })
}

export const writePng = (mesh: Mesh): Writing => ({ files: [{ chunks: pngChunks(pictureOf(mesh)) }], warnings: [] })
