import { Triangulation, triangulate } from '../../src-worker/library'

/** Makes random edits on a small grid, and after each yields the edited mesh and one built anew. */
export function* randomEdits(random, { side, edits, method, scale = 1 }) {
  const triangulation = new Triangulation({ points: [] }, { method })
  const places = new Map()
  let segments = []
  const anyPlace = () => [random.below(side) * scale, random.below(side) * scale]
  const anyVertex = () => [...places.keys()][random.below(places.size)]
  const moves = [
    () => {
      const place = anyPlace()
      places.set(triangulation.insertVertex(...place), place)
    },
    () => {
      const [id, place] = [anyVertex(), anyPlace()]
      triangulation.moveVertex(id, ...place)
      places.set(id, place)
    },
    () => {
      const id = anyVertex()
      triangulation.removeVertex(id)
      places.delete(id)
      segments = segments.filter((ends) => !ends.includes(id))
    },
    () => {
      const [a, b] = [anyVertex(), anyVertex()]
      triangulation.insertSegment(a, b)
      if (a !== b && !segments.some((ends) => ends.includes(a) && ends.includes(b))) segments.push([a, b])
    },
    () => segments.length > 0 && triangulation.removeSegment(...segments.splice(random.below(segments.length), 1)[0]),
  ]
  for (let edit = 0; edit < edits; edit++) {
    // Spells of growth and of decline take the triangulation through its flat states too.
    const choices = edit % 150 < 100 ? [0, 0, 0, 1, 1, 2, 3, 3, 3, 3, 4] : [0, 1, 2, 2, 2, 3, 4]
    moves[places.size === 0 ? 0 : choices[random.below(choices.length)]]()
    const ids = [...places.keys()]
    const input = { points: [...places.values()].flat(), segments: segments.flat().map((id) => ids.indexOf(id)) }
    yield { edited: triangulation.toMesh(), segments: segments.flat(), rebuilt: triangulate(input, { hull: true }) }
  }
}
