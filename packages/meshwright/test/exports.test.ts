import * as facade from 'meshwright';
import { expect, test } from 'vitest';

// prettier-ignore
const PACKAGES = [
  'mesh-data', 'predicates', 'triangle-edge', 'cdt', 'carver', 'queue', 'refiner', 'smoother', 'cleaner', 'curves',
  'terrain', 'analysis', 'formats',
];

test("the built facade has the packages' own exports, and none of their internals", async () => {
  const entries = await Promise.all(PACKAGES.map((name) => import(`@meshwright/${name}`)));
  const expected = Object.assign({ mesh: facade.mesh, refineMesh: facade.refineMesh }, ...entries);
  expect({ ...facade }).toEqual(expected);
  expect(facade).not.toHaveProperty('Store');
});
