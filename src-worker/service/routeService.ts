import { routeWriters } from '../formats/formats'
import { attempt, MeshError, type Result } from '../geometry/problem'
import { boundsOf } from '../geometry/vector'
import { LiveMesh } from '../project/plane/liveMesh'
import { meshForRoutes } from '../project/routeMesh'
import type { Routing, Sketch } from '../project/sketch/sketch'
import { contoursOf, distanceField, surfaceField, type Contour, type Field } from '../routes/fields'
import { RoutePlanner, type Route, type Tour } from '../routes/routePlanner'
import { handOver } from '../project/sketch/transfers'
import { finishWriting, type Written } from './replies'
import type { Session } from './session'

/** Each is absent until its points are placed, and holds null when there is no way through. */
export interface Plan {
  route?: Result<Route | null>
  tour?: Result<Tour | null>
}

export type PictureKind = 'distance' | 'linear' | 'smooth'

export interface RoutePicture {
  /** Six coordinates a triangle. */
  corners: Float64Array
  /** By corner, from 0 at `least` to 1 at `most`; -1 where there is no value. */
  shades: Float32Array
  least: number
  most: number
  contours: Contour[]
}

export interface RouteService {
  /** Empty while the sketch has no mesh. */
  routePlan(): Plan
  /** This call and the next are jobs: they leave the session alone. Null when there is nothing to show. */
  routePicture(sketch: Sketch, kind: PictureKind): Result<RoutePicture | null>
  /** `format` is the id of one of the `routeWriters`. */
  routeExport(sketch: Sketch, format: string): Result<Written>
}

const MOST_CONTOURS = 20

/** Plans on one mesh. It keeps its last tour, so that dragging the start or the goal does not pay for that. */
class Planning {
  #tour: { asked: string; answer: Plan['tour'] } = { asked: '', answer: undefined }

  constructor(private readonly planner: RoutePlanner) {}

  plan({ start, goal, stops, radius }: Routing): Plan {
    const asked = JSON.stringify([stops, radius])
    if (asked !== this.#tour.asked) {
      this.#tour = { asked, answer: stops.length > 1 ? attempt(() => this.planner.tour(stops, { radius })) : undefined }
    }
    const route = start && goal && attempt(() => this.planner.route(start, goal, { radius }))
    return { route, tour: this.#tour.answer }
  }
}

const planningOf = (session: Session): Result<Planning> =>
  attempt(() => new Planning(new RoutePlanner(session.model(LiveMesh).draft())))

/** `routing.walls` changes the barriers, but like the rest of the routing leaves what is derived in place. */
const walledPlanningOf = (session: Session): Result<Planning> => planningOf(session)

function pictureOf(field: Field, kind: PictureKind): RoutePicture {
  const { min, max } = boundsOf(field.values, 1)
  const [least, most] = [kind === 'distance' ? 0 : min[0], max[0]]
  const shades = Float32Array.from(field.values, (value) =>
    Number.isNaN(value) ? -1 : (value - least) / (most - least) || 0,
  )
  return { corners: field.corners, shades, least, most, contours: contoursOf(field, MOST_CONTOURS) }
}

function drawPicture(sketch: Sketch, kind: PictureKind): RoutePicture | null {
  const mesh = meshForRoutes(sketch)
  const { start } = sketch.routing
  const field = kind === 'distance' ? start && distanceField(mesh, start) : surfaceField(mesh, kind === 'smooth')
  return field ? pictureOf(field, kind) : null
}

function writeRoutes(sketch: Sketch, format: string): Written {
  const mesh = meshForRoutes(sketch)
  const { route, tour } = new Planning(new RoutePlanner(mesh)).plan(sketch.routing)
  const routes = [route, tour].flatMap((result) => (result?.ok && result.value ? [result.value] : []))
  if (routes.length === 0) throw new MeshError('noRoute', 'There is no route or tour to export.')
  const writer = routeWriters.find(({ id }) => id === format)!
  return finishWriting(writer.write({ mesh, routes, radius: sketch.routing.radius }))
}

export const routeService = (session: Session): RouteService => ({
  routePlan() {
    const { routing } = session.sketch
    const planning = session.derived(routing.walls ? walledPlanningOf : planningOf)
    return planning.ok ? planning.value.plan(routing) : {}
  },
  routePicture: (sketch, kind) => handOver(attempt(() => drawPicture(sketch, kind))),
  routeExport: (sketch, format) => handOver(attempt(() => writeRoutes(sketch, format))),
})
