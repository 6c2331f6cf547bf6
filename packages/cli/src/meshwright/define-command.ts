import { Command, Option } from 'commander';
import { angleBucketQueue, fifoQueue, heapQueue, shortestEdgeQueue } from 'meshwright';
import { packageVersion } from '../terminal/run-command.js';
import * as value from './flag-values.js';
import { INPUT_FORMATS, OUTPUT_FORMATS } from './formats.js';

export const QUEUES = {
  fifo: fifoQueue,
  heap: heapQueue,
  'angle-bucket': angleBucketQueue,
  'shortest-edge': shortestEdgeQueue,
};

/** The flags under these headings are options of `mesh()`. */
export const MESHING_GROUPS = ['Size and shape:', 'More meshing:'];
export const MAP_GROUP = 'Maps:';

const EXAMPLES = `
Examples:
  meshwright lake.poly --min-angle 30 -o lake.svg
  meshwright parcels.geojson --size 30 -o parcels.msh
  meshwright bracket.dxf --size 2 --order 2 -o bracket.inp
  meshwright basin.shp --lines rivers.shp --heights dem.tif --size 100 -o basin.2dm
  meshwright heights.csv -o terrain.obj
  meshwright coarse.ele --max-area 0.01 -o fine.ele
  cat lake.poly | meshwright - --from poly --to json > lake.json

For Triangle's switches and file names, use meshwright-triangle.`;

export function defineCommand(): Command {
  const [shape, moreMeshing] = MESHING_GROUPS;
  return new Command('meshwright')
    .usage('<input> [options] -o <output>')
    .description(
      'Makes a quality triangle mesh from an outline, a drawing, a map or points, or refines or converts a finished mesh.',
    )
    .argument('<input>', 'a file, or - for standard input')

    .optionsGroup('Files:')
    .option(
      '-o, --output <file>',
      'a file, or - for standard output; .node, .ele and .poly are written as a set',
      value.onlyOutput,
    )
    .option(
      '--from <format>',
      `${INPUT_FORMATS.join(', ')}, tsv, xyz (default: by extension)`,
      value.oneOf(INPUT_FORMATS),
    )
    .option('--to <format>', `${OUTPUT_FORMATS.join(', ')} (default: by extension)`, value.oneOf(OUTPUT_FORMATS))

    .optionsGroup(shape)
    .option('--size <length>', 'the edge length to aim for; gives even triangles', value.positive)
    .option('--min-angle <degrees>', 'the smallest angle allowed, below 60 (default: 30 with --size)', value.smallAngle)
    .option('--max-area <area>', 'the largest triangle allowed', value.positive)
    .option('--max-edge-length <length>', 'the longest edge allowed', value.positive)
    .option('--tolerance <distance>', 'close gaps and merge what is nearer than this', value.distance)
    .option('--simplify <distance>', 'drop vertices from outlines while they stay within this distance', value.distance)

    .optionsGroup(MAP_GROUP)
    .option('--zones <file>', 'polygons that label the domain; may be repeated', value.files)
    .option('--lines <file>', 'break lines and points; may be repeated', value.files)
    .option('--size-near <file=size>', 'the size near the features of a file; may be repeated', value.sizeSources)
    .option('--heights <file>', 'a GeoTIFF or ESRI ASCII grid that gives the heights', value.onlyRaster)
    .option('--max-error <height>', 'the farthest that a value of the raster may be from the mesh', value.distance)
    .option('--label-by <property>', 'the property that labels polygons')
    .option('--marker-by <property>', 'the property that marks lines, points and outlines')
    .option('--size-by <property>', 'the property that holds the size near a feature')
    .option('--height-by <property>', "the property that holds a feature's height")
    .option('--project <system>', 'mesh in this system: auto for metres, a code, a definition or a .prj file')
    .option('--crs <system>', 'the system of the files that state none')

    .optionsGroup('For solvers:')
    .option('--order <1|2>', 'MSH, INP, VTU, ELE: 2 gives six-node triangles', value.order)
    .option('--unique-tags', 'MSH: give no two physical groups the same number')
    .option('--no-unique-tags', 'MSH: do not, even for drawings and maps, where it is the default')
    .option('--keep-unused-points', 'MSH, INP, 2DM: also write the points that no triangle uses')
    .option('--keep-inner-lines', 'MSH: also write the inner segments that have no marker')
    .option('--drop-unused-points', 'leave out points that no triangle uses in any format, and renumber')

    .optionsGroup('For pictures:')
    .addOption(
      choice('--color-by <property>', 'SVG: what fills the triangles', ['none', 'label', 'angle', 'quality', 'height']),
    )
    .option('--width <pixels>', 'SVG: the width of the picture', value.pixels)
    .option('--origin <auto|x,y>', 'OBJ, GLB: subtract this position from every point', value.origin)
    .option('--height-as-z', 'VTU: lift the points to their height')

    .optionsGroup(moreMeshing)
    .option('--growth <rate>', 'how much the size may rise per unit of distance (default: 0.2)', value.positive)
    .option('--smooth', 'move added points to make triangles more even (default: with --size)')
    .option('--no-smooth', 'do not')
    .option('--max-angle <degrees>', 'the largest angle allowed, from 90', value.largeAngle)
    .option('--max-turn <degrees>', 'the most that an edge on a curve may turn (default: 22.5)', value.positive)
    .option('--conforming', 'make every triangle Delaunay, across segments too')
    .option('--convex-hull', 'keep the whole hull, and put segments on it')
    .addOption(choice('--fill-rule <rule>', 'how rings, closed paths or segments are filled', ['evenodd', 'nonzero']))
    .addOption(
      choice('--ambiguous-seeds <rule>', 'a hole or region point between areas: which gets it', ['ignore', 'smallest']),
    )
    .addOption(choice('--keep-segments <which>', 'never split these segments', ['boundary', 'all']))
    .option('--max-steiner-points <count>', 'stop refining after adding this many points', value.count)
    .addOption(choice('--queue <order>', 'the order in which bad triangles are split', Object.keys(QUEUES)))
    .addOption(
      choice('--placement <rule>', 'where new points go', ['circumcenter', 'off-center', 'optimal', 'frontal']),
    )

    .optionsGroup('More cores, more machines:')
    .option('--threads <count>', 'mesh on this many threads', value.positiveCount)
    .option('--parts <count>', 'cut the domain into this many parts (default: one per thread)', value.positiveCount)
    .option('--write-parts <folder>', 'write the parts as input files, to be meshed anywhere')
    .option('--join-parts <folder>', 'join their meshes; give the same input and flags again')

    .optionsGroup('More input:')
    .option('--layers <a,b,...>', 'DXF, SVG: read only these layers', value.names)
    .option(
      '--columns <x,y,...>',
      'CSV: the columns of x, y and any attributes, by name or number from 1',
      value.columnList,
    )
    .addOption(choice('--decimal-mark <mark>', 'CSV: the decimal mark, where the file leaves it open', ['.', ',']))
    .option('--missing-height <z>', 'GeoJSON, maps: the height of positions that have none', value.anyNumber)
    .option('--triangle-areas <file>', 'an .area file with a limit for each triangle of a finished mesh')

    .optionsGroup('Other:')
    .addOption(new Option('--quiet', 'print only errors').conflicts('verbose'))
    .option('--verbose', 'add sizes, the area-length ratio and an angle histogram to the summary')
    .version(packageVersion(), '--version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: () => {} })
    .exitOverride();
}

function choice(flags: string, description: string, choices: string[]): Option {
  return new Option(flags, description).choices(choices);
}
