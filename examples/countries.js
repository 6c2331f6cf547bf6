// GeoJSON countries in one mesh. Neighbours share the vertices on their border, and each triangle knows its country.

import { labelByFeature, mesh, readGeoJson, writeGeoJson, writeSvg } from 'meshwright';
import { loadCountries } from './support/natural-earth.js';
import { save } from './support/save.js';

const names = ['Germany', 'Poland', 'Czechia', 'Slovakia', 'Austria', 'Hungary', 'Switzerland', 'Liechtenstein'];
export const countries = loadCountries(names, { resolution: '50m', latitude: 50 });

const file = readGeoJson(JSON.stringify(countries));
// A country may have several polygons; this turns the index of the polygon into that of its feature.
export const result = labelByFeature(mesh(file.input, { minAngle: 28, maxArea: 600 }), file);

names.forEach((name, index) => {
  console.log(`${name}: ${result.labels.filter((label) => label === index).length} triangles`);
});
await save('countries.svg', writeSvg(result, { colorBy: 'label' }));
await save('countries.geojson', writeGeoJson(result));
