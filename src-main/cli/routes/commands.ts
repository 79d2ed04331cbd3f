import { InvalidArgumentError, Option, type Command } from 'commander'
import type { Vec2 } from '../../../src-worker/geometry/vector'
import type { CommandDefinition } from '../commands'
import { parseCount, parseDistance, parseNumber, repeated, withMeshFlags, type MeshFlags } from '../flags'

export type MapFlags = MeshFlags & { walls?: boolean }
export type TravelFlags = MapFlags & { radius?: number; output?: string[] }
export type RouteFlags = TravelFlags & { from?: Vec2; to?: Vec2; queries?: string }
export type TourFlags = TravelFlags & { stops?: string }
export type NearestFlags = MapFlags & { from: Vec2; k: number }
export type InterpolateFlags = MapFlags & { at: string; smooth?: boolean }

function parsePoint(text: string): Vec2 {
  const fields = text.split(',')
  if (fields.length !== 2) throw new InvalidArgumentError('Expected two numbers and a comma, such as 1.5,-2.')
  return [parseNumber(fields[0]), parseNumber(fields[1])]
}

const onMap = (command: Command): Command =>
  withMeshFlags(command, ['hull', 'curveTolerance'])
    .argument('<INPUT>', 'a project, a drawing, a ROS map or a finished plane mesh')
    .option('--walls', 'make every segment a barrier, not only the boundary and the marked walls')

const withTravelFlags = (command: Command): Command =>
  command
    .option('--radius <R>', 'keep this far from every barrier (default: 0, or as saved in a project)', parseDistance)
    .option('-o, --output <OUTPUT>', 'a .csv, .geojson or .svg to write; may be repeated', repeated)

const route: CommandDefinition = (program, terminal) =>
  withTravelFlags(onMap(program.command('route')))
    .description('find the shortest path among barriers')
    .option('--from <X,Y>', 'the start (default: as saved in a project)', parsePoint)
    .option('--to <X,Y>', 'the goal (default: as saved in a project)', parsePoint)
    .addOption(
      new Option('--queries <FILE.csv>', 'a route a row, in the columns x1,y1,x2,y2').conflicts(['from', 'to']),
    )
    .action(async (path: string, flags: RouteFlags) => (await import('./travel')).runRoute(path, flags, terminal))

const tour: CommandDefinition = (program, terminal) =>
  withTravelFlags(onMap(program.command('tour')))
    .description('find a short round trip through stops')
    .option('--stops <FILE.csv>', 'a stop a row, in the columns x,y (default: as saved in a project)')
    .action(async (path: string, flags: TourFlags) => (await import('./travel')).runTour(path, flags, terminal))

const nearest: CommandDefinition = (program, terminal) =>
  onMap(program.command('nearest'))
    .description('list the closest nodes, by distance around barriers')
    .requiredOption('--from <X,Y>', 'where to measure from', parsePoint)
    .requiredOption('-k <K>', 'how many nodes', parseCount)
    .action(async (path: string, flags: NearestFlags) => (await import('./nodes')).runNearest(path, flags, terminal))

const interpolate: CommandDefinition = (program, terminal) =>
  onMap(program.command('interpolate'))
    .description("give the nodes' value anywhere, never blending across a barrier")
    .requiredOption('--at <FILE.csv>', 'a point a row, in the columns x,y')
    .option('--smooth', 'a surface with no creases, in place of flat triangles')
    .action(async (path: string, flags: InterpolateFlags) =>
      (await import('./nodes')).runInterpolate(path, flags, terminal),
    )

export const routeCommands: CommandDefinition[] = [route, nearest, tour, interpolate]
