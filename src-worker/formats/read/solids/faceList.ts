import type { MeshError } from '../../../geometry/problem'
import { makeSketch, type Sketch, type SketchLabel, type SketchSurface } from '../../../project/sketch/sketch'
import { checkLimit } from '../../limits'
import type { LineScanner } from '../../text/lineScanner'
import { cutFacet, type Facet } from './polygons'

/** A count of corners and then their numbers, on as many lines as they need. */
export function readLoop(scanner: LineScanner, firstNumber: number): number[] {
  const count = scanner.count('corners')
  const corners: number[] = []
  while (corners.length < count) {
    scanner.seekField()
    corners.push(scanner.integer("the number of a face's corner") - firstNumber)
  }
  return corners
}

/** The faces of a file, which become triangles once its points are known. */
export class FaceList {
  private readonly corners: number[] = []
  private readonly ends: number[] = []
  private readonly places: number[] = []
  /** For the few faces that are more than one loop. */
  private readonly facets = new Map<number, Facet>()

  /** A face's `place` is its line or byte, and `faultAt` makes the refusal that names it. */
  constructor(
    private readonly file: string,
    private readonly faultAt: (file: string, place: number, cause: string) => MeshError,
  ) {}

  get length(): number {
    return this.ends.length
  }

  /** Corners count from 0. */
  add(corners: number[], place: number): void {
    for (const corner of corners) this.corners.push(corner)
    checkLimit('triangles', this.corners.length / 3, this.file)
    this.ends.push(this.corners.length)
    this.places.push(place)
  }

  addFacet(facet: Facet, place: number): void {
    if (facet.loops.length > 1 || facet.holes?.length) this.facets.set(this.length, facet)
    this.add(facet.loops.flat(), place)
  }

  /** `labels` has one for each face, or none. `firstNumber` is what the file calls its first point. */
  surfaceOver(points: number[], firstNumber: number, labels: number[] = []): SketchSurface {
    const surface: SketchSurface = { triangles: [], labels: [] }
    const isLabelled = labels.some(Boolean)
    const pointTotal = points.length / 3
    this.ends.forEach((end, face) => {
      const fault = (cause: string): MeshError => this.faultAt(this.file, this.places[face], cause)
      const loop = this.corners.slice(face > 0 ? this.ends[face - 1] : 0, end)
      const stray = loop.find((corner) => !(Number.isInteger(corner) && corner >= 0 && corner < pointTotal))
      if (stray !== undefined) {
        throw fault(
          `there is no vertex ${stray + firstNumber}: the file has ${pointTotal}, counted from ${firstNumber}`,
        )
      }
      const facet = this.facets.get(face)
      const cut = !facet && loop.length === 3 ? loop : cutFacet(points, facet ?? { loops: [loop] })
      if ('cause' in cut) throw fault(cut.cause)
      for (const corner of cut) surface.triangles.push(corner)
      if (isLabelled) for (let i = 0; i < cut.length; i += 3) surface.labels.push(labels[face])
    })
    return surface
  }

  /** A solid, or points in space if the file has no faces. */
  sketchOver(points: number[], firstNumber: number, groups?: Groups): Sketch {
    if (this.length === 0) return makeSketch({ dimension: 3, points })
    const named = groups?.tellsFacesApart() ? groups : undefined
    const surface = this.surfaceOver(points, firstNumber, named?.ofFaces)
    return makeSketch({ dimension: 3, points, surface, labels: named?.labels() ?? [] })
  }
}

/** Numbers the names under which a file groups its faces. */
export class Groups {
  readonly ofFaces: number[] = []
  /** The name that the next face comes under; empty for none. */
  current = ''
  private readonly numbers = new Map<string, number>()

  addFace(): void {
    const { current, numbers } = this
    if (current && !numbers.has(current)) numbers.set(current, numbers.size + 1)
    this.ofFaces.push(numbers.get(current) ?? 0)
  }

  /** One name for everything is the model's, and labels nothing. */
  tellsFacesApart(): boolean {
    return this.ofFaces.some((number) => number !== this.ofFaces[0])
  }

  labels(): SketchLabel[] {
    return [...this.numbers].map(([name, number]) => ({ of: 'facet', number, name }))
  }
}
