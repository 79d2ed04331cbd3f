import { encodeText, rows, type Pieces } from '../../bytes/textStream'
import type { Mesh } from '../../geometry/mesh'
import type { Writing } from '../format'
import { outlineOrder } from '../mesh/elements'
import { pictureOf, type Layer, type Picture } from './picture'
import { escapeXml } from './xml'

/** XML parsers refuse very long attributes. */
const ELEMENTS_A_PATH = 500

const rounded = (pixels: number): number => Math.round(pixels * 1000) / 1000

function* layerPieces({ pixels }: Picture, layer: Layer): Pieces {
  const { kind, nodes, members, fill = 'none', stroke, strokeWidth, group } = layer
  const outline = outlineOrder(kind)
  const label = group ? ` data-${group.of === 'cell' ? 'region' : 'boundary'}="${group.number}"` : ''
  yield `<g fill="${fill}" stroke="${stroke}" stroke-width="${strokeWidth}"${label}>\n`
  if (group?.name) yield `<title>${escapeXml(group.name)}</title>\n`
  yield rows(members.length, (row, i) => {
    row.text(i % ELEMENTS_A_PATH === 0 ? '<path d="M' : 'M')
    for (const place of outline) {
      const node = nodes[members[i] * kind.nodes + place]
      row.number(rounded(pixels[2 * node])).number(rounded(pixels[2 * node + 1]))
    }
    row.close(kind.dimension === 2 ? 'Z' : '')
    if ((i + 1) % ELEMENTS_A_PATH === 0 || i === members.length - 1) row.text('"/>\n')
  })
  yield '</g>\n'
}

function* svgPieces(picture: Picture): Pieces {
  const { width, height } = picture
  yield '<?xml version="1.0" encoding="UTF-8"?>\n'
  yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`
  yield ' stroke-linecap="round" stroke-linejoin="round">\n'
  for (const layer of picture.layers) yield* layerPieces(picture, layer)
  yield '</svg>\n'
}

export const writeSvg = (mesh: Mesh): Writing => ({
  files: [{ chunks: encodeText(svgPieces(pictureOf(mesh))) }],
  warnings: [],
})
