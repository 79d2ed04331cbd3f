import { spaceMethodOf, type MeshOptions, type SpaceMethod } from '../../src-worker/project/sketch/settings'

const ABOUT: Record<SpaceMethod, string> = {
  cavity: 'The fastest. Each point replaces the cells whose spheres hold it.',
  trsph1: 'Joe (1989): the points are joined in sorted order, with flips after each.',
  trsph2: 'Joe (1989): all points are joined, then faces flip, the newest first.',
  trsph3: 'Joe (1989): all points are joined, then faces flip, the oldest first.',
}

/** Joe gives his methods other names under the solid angle criterion. */
export function methodNameOf(settings: MeshOptions): string {
  const method = spaceMethodOf(settings)
  if (method === 'cavity') return 'Cavity'
  return (settings.criterion === 'solid-angle' ? method.replace('sph', 'mmsa') : method).toUpperCase()
}

export function aboutMethod(settings: MeshOptions): string {
  const method = spaceMethodOf(settings)
  if (settings.criterion === 'solid-angle') return `${ABOUT[method]} Flips raise the smallest solid angle.`
  return method === 'trsph2' || method === 'trsph3' ? `${ABOUT[method]} It can stop short of Delaunay.` : ABOUT[method]
}
