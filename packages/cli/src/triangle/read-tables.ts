import {
  readAreaTable,
  readEleTable,
  readNodeTable,
  readPolyTable,
  type EleTable,
  type NodeTable,
  type PolyTable,
} from '@meshwright/formats/internal';
import type { MeshWarning } from 'meshwright';
import type { InputFile, InputFiles } from '../files/input-files.js';
import type { Switches } from './switches.js';

export interface Tables {
  nodes: NodeTable;
  poly?: PolyTable;
  ele?: EleTable;
  areas?: Float64Array;
  warnings: MeshWarning[];
}

/** Reads the files that the switches call for. `spelled` is the extension as the user typed it, if they did. */
export function readTables(stem: string, spelled: string | undefined, switches: Switches, inputs: InputFiles): Tables {
  function read<T>(extension: string, reader: (content: InputFile['content'], fileName: string) => T): T {
    const { content, fileName } =
      spelled?.toLowerCase() === extension
        ? inputs.open(`${stem}.${spelled}`)
        : (inputs.openIfPresent(stem, extension) ?? inputs.open(`${stem}.${extension}`));
    return reader(content, fileName);
  }
  const readNodes = (): NodeTable => read('node', readNodeTable);

  const needsRegions = !switches.refine && Boolean(switches.regionAttributes || switches.localAreas);
  const poly = switches.readPoly
    ? read('poly', (...file) => readPolyTable(...file, readNodes, needsRegions))
    : undefined;
  const nodes = poly?.nodes ?? readNodes();
  const { warnings } = poly ?? nodes;
  if (!switches.refine) return { nodes, poly, warnings };

  const ele = read('ele', (...file) => readEleTable(...file, nodes));
  const triangleCount = ele.triangles.length / 3;
  const areas = switches.localAreas
    ? read('area', (...file) => readAreaTable(...file, triangleCount, warnings))
    : undefined;
  return { nodes, poly, ele, areas, warnings: [...warnings, ...ele.warnings] };
}
