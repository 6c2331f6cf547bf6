import {
  caseAsTest,
  coastline,
  comb,
  countryPolygons,
  FAMILIES,
  fan,
  faultsOfCase,
  meshCases,
  mirror,
  perforatedPlate,
  PLACEMENTS,
  QUEUES,
  rotate,
  scale,
  spiral,
  transformInput,
  translate,
} from '@meshwright/test-support';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

function expectNoFaults(cases, numRuns) {
  const property = fc.property(cases, (meshCase) => faultsOfCase(meshCase).length === 0);
  const [failure] = fc.check(property, { seed: 1, numRuns }).counterexample ?? [];
  expect(failure ? faultsOfCase(failure) : [], failure && caseAsTest(failure, 'the shrunk case')).toEqual([]);
}

describe('any input and options give a right mesh and a truthful report', () => {
  test.each(FAMILIES)('%s', (family) => expectNoFaults(meshCases(family), 200));
});

describe.each([...PLACEMENTS, 'frontal'])('with the %s placement', (placement) => {
  test.each(Object.keys(QUEUES))('every guarantee holds under %s', (name) => {
    const cases = fc
      .tuple(fc.oneof(...FAMILIES.map(meshCases)), fc.integer({ min: 15, max: 40 }))
      .map(([{ input, options }, minAngle]) => ({
        input,
        options: { ...options, minAngle, placement, queue: QUEUES[name], maxSteinerPoints: 150 },
      }));
    expectNoFaults(fc.noBias(cases), 50);
  });

  test.each(['simpleRings', 'lattice', 'tinyAngles', 'sharedBorders'])('%s needs no budget to end', (family) => {
    const cases = meshCases(family).map(({ input, options }) => ({
      input,
      options: { placement, convexHull: options.convexHull, minAngle: options.minAngle ?? 59 },
    }));
    expectNoFaults(cases, 20);
  });
});

describe.each([
  ['Iceland', { rings: [coastline('Iceland', '50m')] }],
  ['Italy, with its enclaves', { polygons: countryPolygons('Italy', '50m') }],
  ['a spiral', spiral(200)],
  ['a comb', comb(40)],
  ['a fan', fan(40)],
  ['a perforated plate', perforatedPlate(90)],
])('%s', (_, input) => {
  test.each([
    ['rotated', rotate(37)],
    ['mirrored', mirror],
    ['tiny', scale(1e-28)],
    ['huge', scale(1e25)],
    ['at map coordinates', translate(4.4e5, 6.3e6)],
  ])('%s', (_, transform) => {
    expect(faultsOfCase({ input: transformInput(input, transform), options: { minAngle: 28 } })).toEqual([]);
  });
});
