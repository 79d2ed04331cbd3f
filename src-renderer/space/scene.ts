import * as three from 'three'
import { diagonalOf, type Bounds, type Vec3 } from '../../src-worker/geometry/vector'
import { scalarColour, type Palette } from '../colours'
import type { View } from '../viewport/view'
import type { Tint } from './look'
import { middleOf } from './orbit'
import { byAxis, type Projection } from './projection'
import * as shaders from './shaders'

/** A dot is drawn this far nearer than it is, or the faces at its vertex would cut into it. */
export const DOT_LIFT_PX = 7
const DOT_PX = { seen: 6, hidden: 4 }
const HIDDEN_DOT_OPACITY = 0.22
/** Lit faces are darker than their tint, so these are lighter than the plane's fill. */
const PLAIN_TINT = { light: '#cfe1fd', dark: '#4d76b3' }
const RAMP_SIZE = 256

const channelsOf = (colour: string): Vec3 => byAxis((i) => parseInt(colour.slice(2 * i + 1, 2 * i + 3), 16) / 255)
const RAMP = Array.from({ length: RAMP_SIZE }, (_, i) => channelsOf(scalarColour(i / (RAMP_SIZE - 1))))

/** Gives the colour of a tint over the plain one, and works each out once. */
function mixerOver(plain: Vec3): (tint: Tint | undefined) => Vec3 {
  const mixed = new Map<Tint, Vec3>()
  const mix = ({ colour, strength }: Tint): Vec3 =>
    byAxis((i) => plain[i] + strength * (channelsOf(colour)[i] - plain[i]))
  return (tint) => (tint ? (mixed.get(tint) ?? mixed.set(tint, mix(tint)).get(tint)!) : plain)
}

/** Each face's unit normal at its three corners, in bytes, which is fine enough for light. */
function normalsOf(corners: Float64Array): Int8Array {
  const normals = new Int8Array(corners.length)
  const [u, v] = [new three.Vector3(), new three.Vector3()]
  const first = new three.Vector3()
  for (let i = 0; i < corners.length; i += 9) {
    first.fromArray(corners, i)
    u.fromArray(corners, i + 3).sub(first)
    u.cross(v.fromArray(corners, i + 6).sub(first)).setLength(127)
    for (let corner = i; corner < i + 9; corner += 3) u.toArray(normals, corner)
  }
  return normals
}

/** The visible faces, the lines on them and the points, on the graphics card. */
export class SpaceScene {
  readonly #view = {
    turn: new three.Uniform(new three.Matrix3()),
    shift: new three.Uniform([0, 0, 0]),
    scale: new three.Uniform([1, 1, 1]),
    lift: new three.Uniform(0),
    pixelRatio: new three.Uniform(1),
    edge: new three.Uniform([0, 0, 0, 0]),
  }

  readonly #faces = new three.Mesh(
    new three.BufferGeometry(),
    this.#material(shaders.FACE_VERTEX_SHADER, shaders.FACE_FRAGMENT_SHADER),
  )

  readonly #dots = { seen: this.#dotsWith(three.LessEqualDepth), hidden: this.#dotsWith(three.GreaterDepth) }
  readonly #lines = new three.LineSegments(
    new three.BufferGeometry(),
    this.#material(shaders.LINE_VERTEX_SHADER, shaders.LINE_FRAGMENT_SHADER),
  )

  readonly root = new three.Scene().add(this.#faces, this.#lines, this.#dots.hidden, this.#dots.seen)
  #origin: Vec3 = [0, 0, 0]
  #size = 1

  constructor() {
    for (const object of this.root.children) object.frustumCulled = false
    // The triangles of a file face either way, and the inside of an open surface shows.
    this.#faces.material.side = three.DoubleSide
  }

  /** Takes nine coordinates a face, six a line and three a dot, and a box that holds them all. */
  setShapes(bounds: Bounds, corners: Float64Array, lines: ArrayLike<number>, dots: ArrayLike<number>): void {
    this.#origin = middleOf(bounds)
    this.#size = diagonalOf(bounds)
    this.#disposeShapes()
    this.#faces.geometry = new three.BufferGeometry()
      .setAttribute('position', this.#positionsOf(corners))
      .setAttribute('normal', new three.BufferAttribute(normalsOf(corners), 3, true))
      .setAttribute('tint', new three.BufferAttribute(new Uint8Array(corners.length), 3, true))
    this.#lines.geometry = new three.BufferGeometry().setAttribute('position', this.#positionsOf(lines))
    this.#dots.seen.geometry = new three.BufferGeometry().setAttribute('position', this.#positionsOf(dots))
    this.#dots.hidden.geometry = this.#dots.seen.geometry
  }

  /** `shadeOf` gives a face's place on the colour scale, from 0 to 1. Without it, faces are plain or tinted. */
  setColours(
    palette: Palette,
    dark: boolean,
    shadeOf?: (face: number) => number,
    tintOf?: (face: number) => Tint | undefined,
  ): void {
    const tints = this.#faces.geometry.getAttribute('tint') as three.BufferAttribute
    const mix = mixerOver(channelsOf(PLAIN_TINT[dark ? 'dark' : 'light']))
    const bytes = tints.array
    for (let face = 0; 9 * face < bytes.length; face++) {
      const colour = shadeOf ? RAMP[Math.round(shadeOf(face) * (RAMP_SIZE - 1))] : mix(tintOf?.(face))
      for (let i = 0; i < 9; i++) bytes[9 * face + i] = 255 * colour[i % 3]
    }
    tints.needsUpdate = true
    this.#view.edge.value = [...channelsOf(shadeOf || dark ? '#0b1220' : '#35548a'), 0.6]
    this.#lines.material.uniforms.ink.value = [...channelsOf(palette.sketch), 1]
    this.#dots.seen.material.uniforms.ink.value = [...channelsOf(palette.sketch), 1]
    this.#dots.hidden.material.uniforms.ink.value = [...channelsOf(palette.sketch), HIDDEN_DOT_OPACITY]
  }

  setView(projection: Projection, { centre, scale, width, height }: View, pixelRatio: number): void {
    const [right, up] = projection.flat(this.#origin)
    const pixelsPerSize = scale * this.#size
    const lift = Math.min(DOT_LIFT_PX / pixelsPerSize, 0.4)
    this.#view.turn.value.fromArray(projection.rows.flat()).transpose()
    this.#view.shift.value = [(right - centre[0]) / this.#size, (up - centre[1]) / this.#size, 0]
    this.#view.scale.value = [(2 * pixelsPerSize) / width, (2 * pixelsPerSize) / height, -1]
    this.#view.lift.value = lift
    this.#view.pixelRatio.value = pixelRatio
    for (const kind of ['seen', 'hidden'] as const)
      this.#dots[kind].material.uniforms.size.value = DOT_PX[kind] * pixelRatio
  }

  dispose(): void {
    this.#disposeShapes()
    for (const { material } of [this.#faces, this.#lines, this.#dots.seen, this.#dots.hidden]) material.dispose()
  }

  #disposeShapes(): void {
    this.#faces.geometry.dispose()
    this.#lines.geometry.dispose()
    this.#dots.seen.geometry.dispose()
  }

  #positionsOf(coordinates: ArrayLike<number>): three.BufferAttribute {
    const positions = new Float32Array(coordinates.length)
    const size = this.#size
    this.#origin.forEach((origin, axis) => {
      for (let i = axis; i < positions.length; i += 3) positions[i] = (coordinates[i] - origin) / size
    })
    return new three.BufferAttribute(positions, 3)
  }

  #material(vertexShader: string, fragmentShader: string): three.RawShaderMaterial {
    const uniforms = { ...this.#view, size: new three.Uniform(1), ink: new three.Uniform([0, 0, 0, 0]) }
    return new three.RawShaderMaterial({ glslVersion: three.GLSL3, vertexShader, fragmentShader, uniforms })
  }

  #dotsWith(depthFunc: three.DepthModes): three.Points<three.BufferGeometry, three.RawShaderMaterial> {
    const material = this.#material(shaders.DOT_VERTEX_SHADER, shaders.DOT_FRAGMENT_SHADER)
    material.setValues({ depthFunc, depthWrite: false, transparent: true, premultipliedAlpha: true })
    return new three.Points(new three.BufferGeometry(), material)
  }
}
