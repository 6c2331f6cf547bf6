import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { meshToWrite } from '../mesh-to-write.js';
import { checkOptionNames, warnerOf, WRITE_OPTIONS, type WarningOptions } from '../options.js';
import { heightOf } from '../point-attributes.js';
import { membersByValue, nameOf, oneWord, uniqueNamer } from '../groups.js';
import { rows } from '../text/chunks.js';
import { formatIndices, formatNumber } from '../text/numbers.js';
import { avoidableError, originOf, type OriginOptions } from './origin.js';

export interface ObjOptions extends OriginOptions, WarningOptions {}

/** Wavefront OBJ, with the first attribute as z. Faces look up, along z. Named labels are groups. */
export function writeObj(mesh: Mesh | MeshLike, options: ObjOptions = {}): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS.obj);
  const checked = meshToWrite(mesh);
  const origin = originOf(checked, options);
  const warn = warnerOf(options);
  const error = options.onWarning ? avoidableError(checked, origin) : 0;
  if (error > 0) {
    const cause = `Programs that read OBJ keep 32-bit floats, which move these points by up to ${+error.toPrecision(2)}.`;
    warn({ code: 'single-precision', message: `${cause} Set \`origin\` to auto for a local origin.` });
  }
  return lines(checked, origin);
}

function* lines(mesh: Mesh, [x, y]: readonly [number, number]): Generator<string> {
  const { points, triangles, labels, labelNames } = mesh;
  if (x !== 0 || y !== 0) yield `# origin ${formatNumber(x)} ${formatNumber(y)}\n`;
  yield* rows(points.length / 2, (point) => {
    const position = [points[2 * point] - x, points[2 * point + 1] - y, heightOf(mesh, point)];
    return `v ${position.map(formatNumber).join(' ')}\n`;
  });
  const face = (triangle: number): string => `f${formatIndices(triangles, triangle, 3, 1)}\n`;
  if (!labelNames) return yield* rows(labels.length, face);
  const unique = uniqueNamer(oneWord);
  for (const [label, members] of membersByValue(labels)) {
    yield `g ${unique(nameOf(label, labelNames, 'label'))}\n`;
    yield* rows(members.length, (index) => face(members[index]));
  }
}
