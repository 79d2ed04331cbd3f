import * as three from 'three'
import { FRAGMENT_SHADER, TEXTURE_WIDTH, VERTEX_SHADER } from './cellShaders'
import type { View } from './view'

export interface Triangles {
  points: Float64Array
  /** Without them, each three points in turn are a triangle. */
  cells?: Uint32Array
  /** Entries of `cells` to a triangle, of which the first three are its corners. */
  stride?: number
}

/** Colours for triangles: each shade, from 0 to 1, is looked up in a ramp. A negative one leaves the plain fill. */
export interface Shades {
  values: Float32Array
  of: 'cell' | 'point'
  ramp: (shade: number) => string
}

/** Colours are `#rrggbb`, with an opacity. */
export type Tint = [colour: string, opacity: number]

const RAMP_SIZE = 256

/** The shaders place everything themselves. */
const IDLE_CAMERA = new three.Camera()

/** From six coordinates a triangle. */
export const looseTriangles = (points: Float64Array | undefined): Triangles | undefined => points && { points }

/** Triangles on the graphics card, filled and outlined in one pass. */
export class CellLayer {
  readonly #uniforms = {
    points: new three.Uniform(floatTexture(0, 4)),
    cells: new three.Uniform(floatTexture(0, 4)),
    shades: new three.Uniform(floatTexture(0, 1)),
    ramp: new three.Uniform(new three.DataTexture(new Uint8Array(4 * RAMP_SIZE), RAMP_SIZE, 1)),
    shaded: new three.Uniform(false),
    shadesByPoint: new three.Uniform(false),
    firstCell: new three.Uniform(0),
    eye: new three.Uniform([0, 0, 0, 0]),
    scale: new three.Uniform([1, 1]),
    pixelRatio: new three.Uniform(1),
    fill: new three.Uniform([0, 0, 0, 0]),
    edge: new three.Uniform([0, 0, 0, 0]),
    mark: new three.Uniform([0, 0, 0, 0]),
  }

  readonly #object = new three.Mesh(
    new three.BufferGeometry(),
    new three.RawShaderMaterial({
      glslVersion: three.GLSL3,
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      uniforms: this.#uniforms,
      transparent: true,
      premultipliedAlpha: true,
      depthTest: false,
    }),
  )

  #triangles?: Triangles
  #isMarked?: (cell: number) => boolean
  /** What the textures hold. They are filled only to be drawn, and with no more cells than are drawn at once. */
  #loaded: { hasPoints: boolean; cells?: [first: number, count: number] } = { hasPoints: false }

  /** A layer that `replaces` is not blended with what lies under it. Left untinted, it erases. */
  constructor(mode: 'blends' | 'replaces' = 'blends') {
    if (mode === 'replaces') this.#object.material.blending = three.NoBlending
    this.#object.frustumCulled = false
  }

  get count(): number {
    if (!this.#triangles) return 0
    const { points, cells, stride = 3 } = this.#triangles
    return cells ? cells.length / stride : points.length / 6
  }

  setTriangles(triangles: Triangles | undefined): void {
    this.#triangles = triangles
    this.#loaded = { hasPoints: false }
  }

  setMarks(isMarked: ((cell: number) => boolean) | undefined): void {
    this.#isMarked = isMarked
    this.#loaded.cells = undefined
  }

  /** Draws no more than `most` triangles, from `first` on. */
  draw(renderer: three.WebGLRenderer, view: View, first = 0, most = Infinity): void {
    const count = Math.min(most, this.count - first)
    if (!this.#triangles || count <= 0) return
    const { hasPoints, cells } = this.#loaded
    if (!hasPoints) this.#loadPoints(this.#triangles)
    // Room for a full slice keeps the last from needing a texture of its own size.
    if (cells?.[0] !== first || cells[1] !== count)
      this.#loadCells(this.#triangles, first, count, Math.min(most, this.count))
    this.#loaded = { hasPoints: true, cells: [first, count] }
    this.#setView(view, renderer.getPixelRatio())
    renderer.render(this.#object, IDLE_CAMERA)
  }

  setShades(shades: Shades | undefined): void {
    const { shaded, shadesByPoint, ramp } = this.#uniforms
    shaded.value = shades !== undefined
    if (!shades) return
    shadesByPoint.value = shades.of === 'point'
    this.#fresh('shades', shades.values.length, 1).set(shades.values)
    const bytes = ramp.value.image.data as Uint8Array
    for (let i = 0; i < RAMP_SIZE; i++) bytes.set([...channelsOf(shades.ramp((i + 0.5) / RAMP_SIZE)), 255], 4 * i)
    ramp.value.needsUpdate = true
  }

  setTints(fill: Tint, edge: Tint, mark: Tint = fill): void {
    const scaled = ([colour, opacity]: Tint, factor: number): number[] => [
      ...channelsOf(colour).map((channel) => (channel / 255) * factor),
      opacity,
    ]
    this.#uniforms.fill.value = scaled(fill, fill[1])
    this.#uniforms.mark.value = scaled(mark, mark[1])
    this.#uniforms.edge.value = scaled(edge, 1)
  }

  dispose(): void {
    for (const name of ['points', 'cells', 'shades', 'ramp'] as const) this.#uniforms[name].value.dispose()
    this.#object.geometry.dispose()
    this.#object.material.dispose()
  }

  #setView({ centre, scale, width, height }: View, pixelRatio: number): void {
    const coarse = centre.map(Math.fround)
    this.#uniforms.eye.value = [...coarse, centre[0] - coarse[0], centre[1] - coarse[1]]
    this.#uniforms.scale.value = [(2 * scale) / width, (2 * scale) / height]
    this.#uniforms.pixelRatio.value = pixelRatio
  }

  /** Each as its x and y in single precision, and then what those leave over. */
  #loadPoints({ points }: Triangles): void {
    const split = this.#fresh('points', points.length / 2, 4)
    for (let i = 0; i < points.length; i++) {
      const slot = 2 * i - (i & 1)
      split[slot] = points[i]
      split[slot + 2] = points[i] - split[slot]
    }
  }

  /** Each as its three corners, and whether it is marked. */
  #loadCells({ cells, stride = 3 }: Triangles, first: number, count: number, room: number): void {
    const texels = this.#fresh('cells', room, 4)
    for (let i = 0; i < count; i++) {
      const start = stride * (first + i)
      for (let corner = 0; corner < 3; corner++) texels[4 * i + corner] = cells ? cells[start + corner] : start + corner
      texels[4 * i + 3] = this.#isMarked?.(first + i) ? 1 : 0
    }
    this.#uniforms.firstCell.value = first
    this.#object.geometry.setDrawRange(0, 3 * count)
  }

  /** The array behind a texture, about to be filled. The texture is replaced only when its size must change. */
  #fresh(name: 'points' | 'cells' | 'shades', count: number, channels: 1 | 4): Float32Array {
    const uniform = this.#uniforms[name]
    if (uniform.value.image.height !== rowsFor(count)) {
      uniform.value.dispose()
      uniform.value = floatTexture(count, channels)
    }
    uniform.value.needsUpdate = true
    return uniform.value.image.data as Float32Array
  }
}

const rowsFor = (count: number): number => Math.max(Math.ceil(count / TEXTURE_WIDTH), 1)

function floatTexture(count: number, channels: 1 | 4): three.DataTexture {
  const values = new Float32Array(TEXTURE_WIDTH * rowsFor(count) * channels)
  const format = channels === 1 ? three.RedFormat : three.RGBAFormat
  return new three.DataTexture(values, TEXTURE_WIDTH, rowsFor(count), format, three.FloatType)
}

const channelsOf = (colour: string): number[] => [1, 3, 5].map((i) => parseInt(colour.slice(i, i + 2), 16))
