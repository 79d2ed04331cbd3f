import type { PlaneMethod } from '../../src-worker/project/sketch/settings'

export const METHODS: Record<PlaneMethod, { name: string; about: string }> = {
  incremental: {
    name: 'Incremental',
    about: 'The fastest. On points in general position, every method gives the same mesh.',
  },
  'edge-swap': {
    name: 'Edge swap',
    about: 'Bernal (1995): segments enter by swaps, with a full triangulation after each.',
  },
  retriangulate: {
    name: 'Retriangulate',
    about: 'Cline and Renka (1987): the triangles that a segment crosses are made anew.',
  },
  'three-coins': {
    name: 'Three coins',
    about: 'After ElGindy and Toussaint (1985): gaps are filled by a scan, then flipped.',
  },
  'find-cdt': { name: 'FIND_CDT', about: 'Gonzalez and Razzazi: the polygon is cut, one Delaunay triangle at a time.' },
}
