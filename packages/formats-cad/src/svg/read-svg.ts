import type { FileContent, ParsedInput } from '@meshwright/formats';
import type { MeshInput, Names, Path, Shape } from '@meshwright/mesh-data';
import { Drawing, type DrawingReadOptions } from '../drawing.js';
import { checkNesting } from '../limits.js';
import { chain } from '../outlines/chain.js';
import { closedUp, type Tolerances, tolerancesOf, withoutSpecks } from '../outlines/strokes.js';
import { nestingOf } from './nesting.js';
import { type Fill, Scene } from './scene.js';
import { parseXml } from './xml.js';

/**
 * Reads an SVG picture, upright and in the units of its view box. Each filled shape gets a label, from 1, which its id
 * names, and strokes are break lines. If nothing is filled, the strokes are joined into outlines as those of a DXF are.
 */
export function readSvg(content: FileContent, options: DrawingReadOptions = {}): ParsedInput {
  const drawing = new Drawing(options);
  const document = parseXml(content, drawing.fileName);
  const scene = new Scene(drawing, document);
  checkNesting([document.root], nestingOf(document, drawing), drawing.fileName);
  scene.drawAll();
  const { fills, strokes } = scene;
  const tolerances = tolerancesOf([...fills.flatMap(({ paths }) => paths), ...strokes], drawing.tolerance);
  if (fills.length === 0) return drawing.finish({ paths: chain(strokes, tolerances, drawing.warnings) });
  const input = shapesOf(fills, tolerances);
  const breakLines = strokes
    .flatMap((stroke) => tidied(stroke, tolerances))
    .map((path) => ({ ...path, closed: false }));
  return drawing.finish(breakLines.length > 0 ? { ...input, paths: breakLines } : input);
}

function shapesOf(fills: Fill[], tolerances: Tolerances): MeshInput {
  const labelNames: Names = {};
  const shapes = fills.map(({ paths, fillRule, name }, i): Shape => {
    if (name) labelNames[i + 1] = name;
    return { paths: paths.flatMap((path) => tidied({ ...path, closed: true }, tolerances)), fillRule, label: i + 1 };
  });
  return Object.keys(labelNames).length > 0 ? { shapes, labelNames } : { shapes };
}

/** Coordinates that were rounded for the file leave a path's end beside its start, which would be a tiny edge. */
function tidied(path: Path, { noise, gap }: Tolerances): Path[] {
  const curves = withoutSpecks(path.curves, noise);
  return curves.length === 0 ? [] : [{ ...path, curves: path.closed ? closedUp(curves, gap) : curves }];
}
