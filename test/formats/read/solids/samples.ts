// One L-shaped prism in each format for solids.
import { binaryStl, textStl } from '../../../support/solids'

// prettier-ignore
const OUTLINE = [[1.5, 1.5], [1.5, 3], [0, 3], [0, 0], [3, 0], [3, 1.5]]

export const PRISM = {
  points: [0, 2].flatMap((z) => OUTLINE.map((at) => [...at, z])),
  faces: [
    [0, 5, 4, 3, 2, 1],
    [6, 7, 8, 9, 10, 11],
    ...OUTLINE.map((_, i) => [i, (i + 1) % 6, 6 + ((i + 1) % 6), 6 + i]),
  ],
}

export const PRISM_VOLUME = 13.5

export const lines = (rows) => rows.map((row) => `${row.join(' ')}\n`).join('')

const plyHeader = (format, { points, faces }) =>
  `ply\nformat ${format} 1.0\nelement vertex ${points.length}\nproperty float x\nproperty float y\nproperty float z\n` +
  `element face ${faces.length}\nproperty uchar red\nproperty list uchar int vertex_indices\nend_header\n`

export const nodesOf = ({ points }) => `${points.length} 3 0 0\n${lines(points.map((at, i) => [i + 1, ...at]))}`
const loopOf = (face) => [face.length, ...face.map((corner) => corner + 1)]
const counted = (faces) => lines(faces.map((face) => [face.length, ...face]))

export const objOf = ({ points, faces }) =>
  lines([...points.map((at) => ['v', ...at]), ...faces.map((face) => ['f', ...loopOf(face).slice(1)])])
export const offOf = ({ points, faces }) =>
  `OFF\n# café\n${points.length} ${faces.length} 0\n${lines(points)}${counted(faces)}`
export const facetsOf = ({ faces }) => lines(faces.flatMap((face, i) => [[1, 0, i + 1], loopOf(face)]))

export const TEXT_SOLIDS = {
  'prism.stl': textStl({ café: PRISM }),
  'prism.obj': `# café\no prism\n${objOf(PRISM)}`,
  'prism.off': offOf(PRISM),
  'prism.ply':
    plyHeader('ascii', PRISM) + lines([...PRISM.points, ...PRISM.faces.map((face) => [9, face.length, ...face])]),
  'prism.poly': `${nodesOf(PRISM)}8 1\n${facetsOf(PRISM)}0\n`,
  'prism.smesh': `${nodesOf(PRISM)}8 1\n${lines(PRISM.faces.map((face, i) => [...loopOf(face), i + 1]))}0\n`,
}

export const BINARY_SOLIDS = {
  'prism.stl': binaryStl(PRISM, 'solid but binary'),
  'prism.ply': new Uint8Array(
    Buffer.concat([
      Buffer.from(plyHeader('binary_little_endian', PRISM)),
      Buffer.from(Float32Array.from(PRISM.points.flat()).buffer),
      ...PRISM.faces.flatMap((face) => [Buffer.of(9, face.length), Buffer.from(Int32Array.from(face).buffer)]),
    ]),
  ),
}
