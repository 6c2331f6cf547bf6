import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { joinChunks, type Mesh, mesh, MeshError, readJson, statistics, writeJson } from 'meshwright';
import { type CutOptions, cutIntoParts, joinParts, type Part, writePart } from 'meshwright/parallel';
import { printerFor } from '../cases/case-source.js';
import { FAMILIES, meshCases } from '../cases/mesh-cases.js';
import { faultsOfPaths } from '../curves/judge-paths.js';
import { pathCases } from '../curves/path-cases.js';
import { faultsOf, kindOf } from '../judge/faults-of.js';
import type { MeshCase } from '../mesh-case.js';
import type { Trial } from '../trial.js';

export interface PartsCase extends MeshCase {
  parts: number;
  /** About how many triangles an added bound asks for, so that the band is not the whole mesh. */
  triangles: number;
  bound: 'maxArea' | 'size' | 'none';
}

/** A case that needs more points than this keeps it as its budget. */
const BUDGET = 3000;

const casesFrom = (meshing: fc.Arbitrary<MeshCase>): fc.Arbitrary<PartsCase> =>
  fc.noBias(
    fc
      .tuple(
        meshing,
        fc.constantFrom(2, 2, 3, 4, 7),
        fc.constantFrom(100, 500, 1500),
        fc.constantFrom<PartsCase['bound']>('maxArea', 'maxArea', 'size', 'none'),
      )
      .map(([{ input, options }, parts, triangles, bound]) => {
        const plain = Object.entries(options).filter(([, value]) => typeof value !== 'function');
        return { input, options: Object.fromEntries(plain), parts, triangles, bound };
      }),
  );

/** Meshes the case in parts, and holds the joined mesh to all that the whole one keeps to. */
export function faultsOfParts(partsCase: PartsCase, { reruns = true } = {}): string[] {
  const { input, parts } = partsCase;
  const original = structuredClone(input);
  let whole: Mesh;
  let options: MeshCase['options'];
  try {
    options = optionsOf(partsCase);
    whole = mesh(input, options);
  } catch (error) {
    if (error instanceof MeshError) return [];
    throw error;
  }
  const inParts = (meshPart: (part: Part) => Mesh): Mesh => {
    const cutting = cutIntoParts(input, { ...options, parts } as CutOptions);
    return joinParts(cutting, cutting.parts.map(meshPart));
  };
  try {
    const joined = inParts((part) => mesh(part.input, part.options));
    const faults = [...newFaults({ input, options }, joined, whole), ...shortfalls(joined, whole, options)];
    if (!isDeepStrictEqual(structuredClone(input), original)) faults.push('input-modified: it differs after the call');
    if (
      reruns &&
      whole.triangles.length > 0 &&
      !isDeepStrictEqual(inParts(meshThroughFiles).triangles, joined.triangles)
    ) {
      faults.push('not-repeatable: a second run, through files, differs');
    }
    return faults;
  } catch (error) {
    if (error instanceof MeshError) return [`refused-${error.code}: ${error.message}`];
    return [`crash: ${error instanceof Error ? error.stack : error}`];
  }
}

function optionsOf({ input, options, triangles, bound }: PartsCase): MeshCase['options'] {
  const { convexHull, fillRule } = options;
  const { area } = statistics(mesh(input, { convexHull, fillRule, maxSteinerPoints: 0 }));
  const finer = { maxArea: { maxArea: area / triangles }, size: { size: Math.sqrt((2 * area) / triangles) }, none: {} };
  return { ...options, ...(area > 0 && finer[bound]), maxSteinerPoints: BUDGET };
}

/** A fault that the whole mesh has too is for the other trials to find. */
function newFaults({ input, options }: MeshCase, joined: Mesh, whole: Mesh): string[] {
  const judge = (input.paths ?? input.shapes) ? faultsOfPaths : faultsOf;
  const faults = judge(input, options, joined);
  const known = faults.length > 0 ? judge(input, options, whole).map(kindOf) : [];
  return faults.filter((fault) => !known.includes(kindOf(fault)));
}

function* shortfalls(
  { report }: Mesh,
  whole: Mesh,
  { minAngle = 0, maxAngle, keepSegments }: MeshCase['options'],
): Iterable<string> {
  const isSure = minAngle <= 33 && maxAngle === undefined && !keepSegments && whole.report.steinerPoints < BUDGET / 2;
  if (isSure && whole.report.met && !report.met) yield `unmet-in-parts: ${JSON.stringify(report.unmet)}`;
}

function meshThroughFiles(part: Part): Mesh {
  const stored = readJson(joinChunks(writePart(part)));
  if (stored.kind !== 'input') throw new Error('A part was read as a mesh.');
  const result = readJson(joinChunks(writeJson(mesh(stored.input, stored.options))));
  if (result.kind !== 'mesh') throw new Error('A mesh was read as an input.');
  return result.mesh;
}

const asTest = printerFor('faultsOfParts');

export const trials: Record<string, Trial<PartsCase>> = {
  parts: { cases: () => casesFrom(fc.oneof(...FAMILIES.map(meshCases))), judge: faultsOfParts, asTest },
  pathsInParts: { cases: () => casesFrom(pathCases()), judge: faultsOfParts, asTest },
};
