import { isDeepStrictEqual } from 'node:util';
import { joinChunks, mesh, type ParsedMesh, readJson, refineMesh, writeJson } from 'meshwright';
import { printerFor } from '../cases/case-source.js';
import { faultsOfPaths } from '../curves/judge-paths.js';
import { type PathCase, pathCases } from '../curves/path-cases.js';
import type { Trial } from '../trial.js';

export function faultsOfPathCase({ input, options, again }: PathCase, { reruns } = { reruns: false }): string[] {
  try {
    const result = mesh(input, options);
    const faults = faultsOfPaths(input, options, result);
    if (reruns && !isDeepStrictEqual(mesh(input, options), result)) faults.push('rerun: the mesh differs');
    if (faults.length > 0 || !again || result.triangles.length === 0) return faults;
    const stored = (readJson(joinChunks(writeJson(result))) as ParsedMesh).mesh;
    const { maxTurn, fillRule } = options;
    return faultsOfPaths(input, { ...again, maxTurn, fillRule }, refineMesh(stored, again));
  } catch (error) {
    return [`thrown: ${(error as Error).stack}`];
  }
}

const asTest = printerFor('faultsOfPathCase');

export const trials: Record<string, Trial<PathCase>> = { paths: { cases: pathCases, judge: faultsOfPathCase, asTest } };
