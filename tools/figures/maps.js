// Draws the worked example of docs/maps.md, in plan and in relief.

import { writeFile } from 'node:fs/promises';
import { joinChunks, writeSvg } from 'meshwright';
import { mesh } from '../../examples/map/main.js';
import { relief } from './relief.js';

const WIDTH = 640;
/** The geoid's few metres would not show beside a thousand kilometres. */
const EXAGGERATION = 8000;

const save = (name, text) => writeFile(new URL(`../../docs/images/${name}`, import.meta.url), text);
await save('iberia-plan.svg', joinChunks(writeSvg({ ...mesh, report: undefined }, { colorBy: 'label', width: WIDTH })));
await save('iberia-relief.svg', relief(mesh, WIDTH, EXAGGERATION));
