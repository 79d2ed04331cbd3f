import type { PlaneSketch } from './flatten'

export function asksForRefinement({ settings, seeds, segments, pointDetails }: PlaneSketch): boolean {
  return Boolean(
    settings.minAngle ||
    settings.maxArea ||
    settings.size ||
    seeds.some((seed) => seed.size || (settings.regionAreas && seed.maxArea)) ||
    segments.some((segment) => segment?.size) ||
    [...pointDetails.values()].some((details) => details.size),
  )
}
