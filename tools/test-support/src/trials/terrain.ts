import { isDeepStrictEqual } from 'node:util';
import { meshTerrain } from 'meshwright';
import { printerFor } from '../cases/case-source.js';
import { PLACINGS, terrainCall, type TerrainCase, terrainCases } from '../cases/terrains.js';
import { terrainFaults } from '../judge/terrain.js';
import type { Trial } from '../trial.js';

export function faultsOfTerrainCase(testCase: TerrainCase, { reruns = true } = {}): string[] {
  try {
    const { raster, geometry, options } = terrainCall(testCase);
    const result = meshTerrain({ raster, ...geometry }, options);
    const faults = [...terrainFaults(raster, PLACINGS[testCase.placing], options, result)].slice(0, 1);
    if (!reruns) return faults;
    if (!isDeepStrictEqual({ raster, geometry, options }, terrainCall(testCase))) {
      faults.push('input-modified: it differs after the call');
    }
    if (!isDeepStrictEqual(meshTerrain({ raster, ...geometry }, options), result)) {
      faults.push('not-repeatable: a second run differs');
    }
    return faults;
  } catch (error) {
    return [`crash: ${error instanceof Error ? error.stack : error}`];
  }
}

const asTest = printerFor('faultsOfTerrainCase');

export const trials: Record<string, Trial<TerrainCase>> = {
  terrain: { cases: terrainCases, judge: faultsOfTerrainCase, asTest },
};
