// A mesh's figures, for programs and for people.
import { cellCount, type Dimension, type Mesh } from '../../src-worker/geometry/mesh'
import { measureOf, qualityOf, usedPointCount, type Quality } from '../../src-worker/project/meshReport'

interface Summary {
  dimension: Dimension
  vertices: number
  cells: number
  measure: number
  quality: Quality
}

export const summaryOf = (mesh: Mesh): Summary => ({
  dimension: mesh.dimension,
  vertices: usedPointCount(mesh),
  cells: cellCount(mesh),
  measure: measureOf(mesh),
  quality: qualityOf(mesh),
})

export const rounded = (value: number, digits = 4): string => String(Number(value.toPrecision(digits)))

export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`

export function summaryLines({ vertices, cells, measure, quality }: Summary): string[] {
  const range = (low: number, high: number, unit = ''): string => `${rounded(low)}${unit} to ${rounded(high)}${unit}`
  const points = counted(vertices, 'vertex', 'vertices')
  if ('minAngle' in quality) {
    return [
      `${points}, ${counted(cells, 'triangle')}, area ${rounded(measure, 9)}`,
      `Angles ${range(quality.minAngle, quality.maxAngle, '°')}, mean smallest ${rounded(quality.meanMinAngle)}°`,
      `Cell areas ${range(quality.minArea, quality.maxArea)}`,
    ]
  }
  return [
    `${points}, ${counted(cells, 'tetrahedron', 'tetrahedra')}, volume ${rounded(measure, 9)}`,
    `Dihedral angles ${range(quality.minDihedralAngle, quality.maxDihedralAngle, '°')}, ${counted(quality.slivers, 'sliver')}`,
    `Smallest solid angle ${rounded(quality.minSolidAngle)} sr, largest radius-edge ratio ${rounded(quality.maxRadiusEdge)}`,
    `Cell volumes ${range(quality.minVolume, quality.maxVolume)}`,
  ]
}
