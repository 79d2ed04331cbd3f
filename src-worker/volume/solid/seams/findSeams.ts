// A seam is an edge of the surface along which the solid touches itself, as two cubes do that share an edge alone.
import { VOID, type Surface } from '../../surface/surface'
import { triangleOfSide } from '../../surface/triangles'
import { findFacets, findSheets, type Facet, type Sheets } from '../facets'

/** For each seam, the sides of the boundary's triangles that lie on it. */
function findSeams({ inFront }: Surface, { leaders, across }: Sheets): number[][] {
  const isOnBoundary = (side: number): boolean => across[side] < 0 && inFront[triangleOfSide(side)] === VOID
  const counts = new Int32Array(leaders.length)
  for (let side = 0; side < leaders.length; side++) if (isOnBoundary(side)) counts[leaders[side]]++
  const seams = new Map<number, number[]>()
  leaders.forEach((leader, side) => {
    if (counts[leader] > 2 && isOnBoundary(side)) seams.set(leader, [...(seams.get(leader) ?? []), side])
  })
  return [...seams.values()]
}

interface Facetting {
  sheets: Sheets
  facets: Facet[]
  facetOf: Int32Array
  seamSides: number[][]
}

/**
 * Sheets and facets such that every seam is a segment. A ridge may rest on the middle of a flat face, whose cells would
 * then be free to cross it; so a triangle of that face becomes a facet of its own.
 */
export function findFacetsAndSeams(surface: Surface, tolerance: number, keepTriangles: boolean): Facetting {
  for (const lone = new Set<number>(); ;) {
    const sheets = findSheets(surface, keepTriangles, lone)
    const { facets, facetOf } = findFacets(surface, sheets, tolerance)
    const seamSides = findSeams(surface, sheets)
    const before = lone.size
    for (const sides of seamSides) {
      const around = sides.map((side) => facetOf[sheets.sheetOf[triangleOfSide(side)]])
      sides.forEach((side, i) => around.indexOf(around[i]) < i && lone.add(triangleOfSide(side)))
    }
    if (lone.size === before) return { sheets, facets, facetOf, seamSides }
  }
}
