import { SPACE_METHODS, type MeshOptions } from './settings'

export type SpaceMethod = (typeof SPACE_METHODS)[number]

export const spaceMethodOf = ({ method }: MeshOptions): SpaceMethod =>
  SPACE_METHODS.find((known) => known === method) ?? SPACE_METHODS[0]
