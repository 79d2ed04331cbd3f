import { expect, test } from 'vitest'
import { copyEdits } from '../../../src-renderer/editing/copying'
import { allItems } from '../../../src-renderer/editing/items'
import { translation } from '../../../src-renderer/editing/transform'
import { applyEdits } from '../../../src-worker/project/sketch/edits'
import { svg } from '../../formats/read/samples'
import { measuresOf, meshOf, read } from '../../formats/read/support'

const CLIPPED = svg(
  `<clipPath id="a"><path d="M-1-1H5V11H-1z"/></clipPath><path clip-path="url(#a)" d="M0 0H10V10H0z"/>`,
)

test.each([
  ['with its clip path is clipped by the copy of that', (sketch) => allItems(sketch), 100],
  ['without its clip path is whole', () => ({ points: [], segments: [4, 5, 6, 7] }), 150],
])('a shape copied %s', (_, itemsOf, area) => {
  const { sketch } = read('a.svg', CLIPPED)
  applyEdits(sketch, copyEdits(sketch, itemsOf(sketch), [translation([50, 0])]))
  expect(measuresOf(meshOf(sketch)).area).toBe(area)
})
