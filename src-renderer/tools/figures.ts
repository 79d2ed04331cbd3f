import { Circle, CircleDot, Pentagon, RectangleHorizontal, Spline, Waypoints } from '@lucide/vue'
import type { Vec2 } from '../../src-worker/geometry/vector'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import { bulgeThrough, difference, distance, rectangleCorners } from '../editing/planeGeometry'
import { formatCoordinate } from '../format'
import type { Painter, Style } from '../viewport/painter'
import { paintSegments } from '../viewport/paintSketch'
import { tidy } from '../viewport/view'
import { figureTool } from './figureTool'

const draftStyle = ({ palette }: Painter): Style => ({ stroke: palette.accent, width: 1.6 })

const lengthText = ({ view }: Painter, length: number): string => formatCoordinate(Math.abs(length), 0.1 / view.scale)

function paintMeasure(painter: Painter, at: Vec2, text: string): void {
  painter.text(at, text, painter.palette.accent, [14, 20])
}

function paintChain(painter: Painter, places: Vec2[]): void {
  painter.polyline(places.flat(), draftStyle(painter))
  paintMeasure(painter, places.at(-1)!, lengthText(painter, distance(places.at(-2)!, places.at(-1)!)))
}

export const pointTool = figureTool({
  id: 'point',
  label: 'Point',
  icon: CircleDot,
  key: 'P',
  hints: ['Click to add a point, or type its coordinates. Ctrl inverts snapping; Esc leaves the tool.'],
  placeCount: 1,
  build: (figure, [place]) => figure.point(place),
})

export const polylineTool = figureTool({
  id: 'polyline',
  label: 'Polyline',
  icon: Waypoints,
  key: 'L',
  hints: [
    'Click the first point of a segment or polyline. Esc leaves the tool.',
    'Click the next point; Shift locks an axis. Enter finishes, the first point closes, Esc cancels.',
  ],
  build: (figure, places) => figure.chain(places),
  paint: paintChain,
})

export const polygonTool = figureTool({
  id: 'polygon',
  label: 'Polygon',
  icon: Pentagon,
  key: 'G',
  hints: [
    'Click the first corner. A polygon inside another is a hole. Esc leaves the tool.',
    'Click the next corner; Shift locks an axis. Enter or the first corner closes, Esc cancels.',
  ],
  build: (figure, places) => figure.chain([...places, places[0]]),
  paint(painter, places) {
    painter.polygon(places, { fill: painter.palette.accent, opacity: 0.1 })
    painter.polyline([...places[0], ...places.at(-1)!], { ...draftStyle(painter), width: 1, dash: [4, 5] })
    paintChain(painter, places)
  },
})

export const rectangleTool = figureTool({
  id: 'rectangle',
  label: 'Rectangle',
  icon: RectangleHorizontal,
  key: 'R',
  hints: [
    'Drag, or click the first corner. Esc leaves the tool.',
    'Click the opposite corner, or type @width, height. Esc cancels.',
  ],
  placeCount: 2,
  refuses: ([first], at) => first !== undefined && (first[0] === at[0] || first[1] === at[1]),
  build(figure, [first, opposite]) {
    const [, second, , fourth] = rectangleCorners(first.at, opposite.at)
    figure.chain([first, { at: second }, opposite, { at: fourth }, first])
  },
  paint(painter, [first, opposite]) {
    painter.polygon(rectangleCorners(first, opposite), draftStyle(painter))
    paintMeasure(
      painter,
      opposite,
      difference(opposite, first)
        .map((side) => lengthText(painter, side))
        .join(' × '),
    )
  },
})

export const circleTool = figureTool({
  id: 'circle',
  label: 'Circle',
  icon: Circle,
  key: 'C',
  hints: [
    'Drag from the centre, or click it. Esc leaves the tool.',
    'Click a point on the circle, or type the radius. Esc cancels.',
  ],
  placeCount: 2,
  measure: { name: 'a radius', place: ([x, y], radius) => [tidy(x + radius), y] },
  build(figure, [centre, rim]) {
    const point = figure.point(rim)
    figure.segment(point, point, { kind: 'circle', toCentre: difference(centre.at, rim.at) })
  },
  paint(painter, [centre, rim]) {
    painter.circle(centre, distance(centre, rim), draftStyle(painter))
    paintMeasure(painter, rim, `r ${lengthText(painter, distance(centre, rim))}`)
  },
})

export const arcTool = figureTool({
  id: 'arc',
  label: 'Arc',
  icon: Spline,
  key: 'A',
  hints: [
    'Click where the arc starts. Esc leaves the tool.',
    'Click where it ends. Esc cancels.',
    'Click a point that it passes through. Esc cancels.',
  ],
  placeCount: 3,
  refuses: ([start, end], at) => end !== undefined && bulgeThrough(start, end, at) === 0,
  build(figure, [start, end, through]) {
    figure.segment(figure.point(start), figure.point(end), {
      kind: 'arc',
      bulge: bulgeThrough(start.at, end.at, through.at),
    })
  },
  paint(painter, [start, end, through]) {
    const curve = { kind: 'arc' as const, bulge: through ? bulgeThrough(start, end, through) : 0 }
    paintSegments(painter, makeSketch({ points: [...start, ...end] }), [{ a: 0, b: 1, curve }], draftStyle(painter))
  },
})
