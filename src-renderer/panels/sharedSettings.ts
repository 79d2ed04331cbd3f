import { DEFAULT_GRADING } from '../../src-worker/project/sketch/settings'

/** The fields for the options that the plane and solids have in common. */
export const SHARED_NUMBERS = {
  size: { label: 'Edge length', power: 1, placeholder: 'No limit', help: 'The edge length to aim for everywhere.' },
  grading: {
    key: 'grading',
    label: 'Grading',
    placeholder: String(DEFAULT_GRADING),
    help: 'How fast a local size may grow with distance.',
  },
  snap: {
    key: 'snap',
    label: 'Close gaps up to',
    power: 1,
    placeholder: 'Off',
    help: 'Joins points and loose ends that are this near.',
  },
  maxVertices: {
    key: 'maxVertices',
    label: 'Most vertices',
    placeholder: 'No limit',
    help: 'Refinement stops at this many.',
    whole: true,
  },
} as const
