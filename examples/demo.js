// From a real outline to a picture of its mesh.

import { mesh, statistics, writeSvg } from 'meshwright';
import { loadCountries } from './support/natural-earth.js';
import { save } from './support/save.js';

const [iceland] = loadCountries(['Iceland'], { resolution: '50m', latitude: 65 }).features;
const result = mesh({ polygons: iceland.geometry.coordinates }, { minAngle: 30 });

const { triangleCount, minAngle, maxAngle } = statistics(result);
console.log(
  `Iceland: ${triangleCount} triangles, with angles from ${minAngle.toFixed(1)}° to ${maxAngle.toFixed(1)}°.`,
);
await save('iceland.svg', writeSvg(result, { colorBy: 'none', title: 'Iceland' }));
