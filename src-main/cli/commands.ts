// What each command takes. Its work is loaded only when it runs, which keeps start-up quick.
import { Option, type Command } from 'commander'
import type { Work } from './batch'
import { oneOf, repeated, withMeshFlags, type MeshFlags } from './flags'
import type { OutputFlags } from './outputs'
import type { Terminal } from './terminal'

/** Adds a command to the program. Its action refuses by throwing a `MeshError`. */
export type CommandDefinition = (program: Command, terminal: Terminal) => void

const FORMATS = `
Inputs:  .mwp .poly .node .dxf .svg .geojson .shp .wkt, tables of points such as .csv and .xyz,
         solids as .stl .obj .off .ply .smesh; ROS maps as .yaml; finished meshes as .msh .vtu .ele
Outputs: .msh .vtu .vtk .inp .mesh .su2 .ele .node .poly .geojson .svg .png .stl .obj .off .mwp
         -o x.ele writes x.node, x.ele and the boundary, as x.edge or x.face

With many inputs, each OUTPUT is a pattern, such as "out/{name}.msh". For the input parts/plate.dxf,
{name} is plate, {ext} is dxf and {dir} is parts.`

function withOutputFlags(command: Command, required: boolean): Command {
  const output = new Option('-o, --output <OUTPUT>', 'a file to write, in the format of its extension; may be repeated')
  return command
    .addOption(output.argParser(repeated).makeOptionMandatory(required))
    .option('--msh-version <4.1|2.2>', 'the version of a .msh output (default: 4.1)', oneOf('4.1', '2.2'))
    .addHelpText('after', FORMATS)
}

/** The action of a command that does the same work on each of its inputs. */
const onEach =
  (terminal: Terminal, load: () => Promise<Work<MeshFlags & OutputFlags>>) =>
  async (paths: string[], flags: MeshFlags & OutputFlags): Promise<void> => {
    const [{ runEach }, work] = await Promise.all([import('./batch'), load()])
    await runEach(work, paths, flags, terminal)
  }

const edit: CommandDefinition = (program, terminal) =>
  program
    .command('edit')
    .description('open the editor')
    .argument('[FILE]', 'a project, or a file to import')
    .action(async (file?: string) => {
      terminal.status = await (await import('../launchEditor')).launchEditor(file)
    })

const mesh: CommandDefinition = (program, terminal) =>
  withMeshFlags(withOutputFlags(program.command('mesh'), false))
    .description('mesh an input and write the mesh')
    .argument('<INPUT...>', 'a project, a drawing, an outline, a solid or points')
    .action(onEach(terminal, async () => (await import('./mesh')).runMesh))

const check: CommandDefinition = (program, terminal) =>
  withMeshFlags(program.command('check'))
    .description('say whether an input can be meshed or a mesh is valid, and how good it is')
    .argument('<INPUT...>', 'something to mesh, or a finished .msh, .vtu or .ele')
    .action(onEach(terminal, async () => (await import('./check')).runCheck))

const convert: CommandDefinition = (program, terminal) =>
  withMeshFlags(withOutputFlags(program.command('convert'), true), ['hull', 'curveTolerance', 'patch', 'body'])
    .description('write an input or a finished mesh in another format')
    .argument('<INPUT...>', 'something to mesh, or a finished .msh, .vtu or .ele')
    .action(onEach(terminal, async () => (await import('./convert')).runConvert))

export const meshCommands: CommandDefinition[] = [edit, mesh, check, convert]
