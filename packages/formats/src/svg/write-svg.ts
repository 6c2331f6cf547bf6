import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { endOf, startOf } from '@meshwright/mesh-data/internal';
import { countingSort } from '../counting-sort.js';
import { meshToWrite } from '../mesh-to-write.js';
import { checkOptionNames, WRITE_OPTIONS } from '../options.js';
import { escapeXml } from '../text/encode.js';
import { optionError } from '../text/messages.js';
import { Canvas, GRID } from './canvas.js';
import { coloringOf, type Coloring } from './coloring.js';
import { drawLegend } from './legend.js';

export interface SvgOptions {
  /** What fills the triangles. Default: `'label'` if the labels differ, else `'none'`. */
  colorBy?: 'none' | 'label' | 'angle' | 'quality' | 'height';
  /** In pixels. Default: whatever makes the longer side of the mesh 1000. */
  width?: number;
  /** The picture's name, for tooltips and screen readers. */
  title?: string;
}

const EDGE_COLOR = '#46688a';
const SEGMENT_COLOR = '#12293f';
const UNMET_COLOR = '#e0182d';
const DEFAULT_SIZE = 1000;
const MARGIN = 12;
const MIN_WIDTH = 50;
const LEGEND_WIDTH = 240;
/** Browsers slow down on an element per triangle, and XML parsers refuse one huge path. */
const SHAPES_PER_PATH = 1000;
/** In pixels. Smaller triangles get thinner edges, or the fine parts of a graded mesh would be solid ink. */
const EDGE_WIDTHS = [0.7, 0.5, 0.35, 0.22, 0.12, 0.06, 0.03, 0.015];
const THICKEST_EDGE_FROM = 16;
const MANY_SEGMENTS = 2000;
const SEGMENT_WIDTHS = { few: 1.3, many: 0.7 };
const POINT_WIDTH = 4;
/** In grid steps. A sliver of a mesh is not blown up to the full width, which would make it endlessly tall. */
const NARROWEST_MESH = GRID / 10;
/** More rings than this would hide the mesh. */
const MAX_RINGS = 300;

/** A picture of the mesh, with y up. Triangles that miss a bound are red. */
export function writeSvg(mesh: Mesh | MeshLike, options: SvgOptions = {}): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS.svg);
  const { width, title } = options;
  if (title !== undefined && typeof title !== 'string') throw optionError('title', 'a string', title);
  if (width !== undefined && !(Number.isFinite(width) && width >= MIN_WIDTH)) {
    throw optionError('width', `a number of pixels from ${MIN_WIDTH}`, width);
  }
  const checked = meshToWrite(mesh);
  return picture(checked, coloringOf(checked, options.colorBy), options);
}

function* picture(mesh: Mesh, coloring: Coloring, options: SvgOptions): Generator<string> {
  const canvas = new Canvas(mesh);
  const unmetCount = mesh.report.unmetTriangles.length;
  const entries = [...coloring.legend];
  if (unmetCount > 0) {
    entries.push({ color: UNMET_COLOR, text: `${unmetCount} ${unmetCount === 1 ? 'misses' : 'miss'} a bound` });
  }

  // Grid steps per pixel.
  const pixel =
    options.width === undefined
      ? GRID / DEFAULT_SIZE
      : Math.max(canvas.width, NARROWEST_MESH) / (options.width - 2 * MARGIN);
  const width =
    options.width ?? Math.max(Math.ceil(canvas.width / pixel) + 2 * MARGIN, entries.length > 0 ? LEGEND_WIDTH : 0);
  const meshHeight = Math.ceil(canvas.height / pixel) + 2 * MARGIN;
  const legend = drawLegend(entries, MARGIN, meshHeight, width - 2 * MARGIN);
  const height = meshHeight + legend.height;
  const left = ((width - canvas.width / pixel) / 2).toFixed(2);

  yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">\n`;
  if (options.title !== undefined) yield `<title>${escapeXml(options.title)}</title>\n`;
  yield `<rect width="${width}" height="${height}" fill="#fff"/>\n`;
  yield `<g transform="translate(${left} ${MARGIN}) scale(${1 / pixel})" stroke-linejoin="round" stroke-linecap="round">\n`;
  yield* drawTriangles(mesh, canvas, coloring, pixel);
  yield* drawOutline(mesh, canvas, pixel);
  yield* drawUnmet(mesh, canvas, pixel);
  yield `</g>\n${legend.markup}</svg>\n`;
}

function* drawTriangles(mesh: Mesh, canvas: Canvas, { fills, fillOf }: Coloring, pixel: number): Generator<string> {
  const styles = new Uint16Array(mesh.triangles.length / 3).map((_, triangle) => {
    const halvings = Math.ceil(Math.log2((THICKEST_EDGE_FROM * pixel) / canvas.size(triangle)));
    return Math.max(0, Math.min(halvings, EDGE_WIDTHS.length - 1)) * fills.length + fillOf(triangle);
  });
  const order = countingSort(styles.length, EDGE_WIDTHS.length * fills.length, (triangle) => styles[triangle]);
  yield `<g class="triangles" stroke="${EDGE_COLOR}">\n`;
  for (let start = 0, end = 0; start < order.length; start = end) {
    const style = styles[order[start]];
    while (end < order.length && styles[order[end]] === style) end++;
    const edgeWidth = EDGE_WIDTHS[Math.floor(style / fills.length)] * pixel;
    const look = `fill="${fills[style % fills.length]}" stroke-width="${brief(edgeWidth)}"`;
    yield* paths(look, order.subarray(start, end), (triangle) => canvas.triangle(triangle));
  }
  yield '</g>\n';
}

/** The segments; for a mesh without any, the boundary; for one without triangles, the points. */
function* drawOutline(
  { points, triangles, neighbors, segments }: Mesh,
  canvas: Canvas,
  pixel: number,
): Generator<string> {
  const stroke = (pixels: number): string =>
    `fill="none" stroke="${SEGMENT_COLOR}" stroke-width="${brief(pixels * pixel)}"`;
  const edge = (from: number, to: number): string => canvas.move(from) + canvas.line(from, to);
  const look = `class="segments" ${stroke(segments.length / 2 > MANY_SEGMENTS ? SEGMENT_WIDTHS.many : SEGMENT_WIDTHS.few)}`;
  if (triangles.length === 0) {
    yield* paths(`class="points" ${stroke(POINT_WIDTH)}`, upTo(points.length / 2), (point) => edge(point, point));
  } else if (segments.length > 0) {
    yield* paths(look, upTo(segments.length / 2), (segment) => edge(segments[2 * segment], segments[2 * segment + 1]));
  } else {
    const boundary = upTo(neighbors.length).filter((side) => neighbors[side] < 0);
    yield* paths(look, boundary, (side) => edge(startOf(triangles, side), endOf(triangles, side)));
  }
}

function* drawUnmet({ report: { unmetTriangles } }: Mesh, canvas: Canvas, pixel: number): Generator<string> {
  if (unmetTriangles.length === 0) return;
  const areFew = unmetTriangles.length <= MAX_RINGS;
  yield `<g class="unmet" stroke="${UNMET_COLOR}" stroke-width="${brief((areFew ? 1 : 0.3) * pixel)}">\n`;
  yield* paths(`fill="${UNMET_COLOR}" fill-opacity="0.6"`, unmetTriangles, (triangle) => canvas.triangle(triangle));
  // Such triangles are often too thin or too small to see.
  for (const triangle of areFew ? unmetTriangles : []) {
    const [a, b, c] = canvas.corners(triangle);
    const x = Math.round((canvas.x(a) + canvas.x(b) + canvas.x(c)) / 3);
    const y = Math.round((canvas.y(a) + canvas.y(b) + canvas.y(c)) / 3);
    yield `<circle cx="${x}" cy="${y}" r="${brief(6 * pixel)}" fill="none"/>\n`;
  }
  yield '</g>\n';
}

function* paths(look: string, items: ArrayLike<number>, shape: (item: number) => string): Generator<string> {
  for (let start = 0; start < items.length; start += SHAPES_PER_PATH) {
    let data = '';
    for (let i = start; i < Math.min(start + SHAPES_PER_PATH, items.length); i++) data += shape(items[i]);
    yield `<path ${look} d="${data.replaceAll(' -', '-')}"/>\n`;
  }
}

function upTo(count: number): Uint32Array {
  return new Uint32Array(count).map((_, index) => index);
}

function brief(length: number): number {
  return Number(length.toPrecision(3));
}
