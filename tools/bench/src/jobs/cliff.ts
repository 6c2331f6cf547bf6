import { mesh } from 'meshwright';
import { CLIFF_SHAPES } from '../cliff-shapes.js';
import { alternate, type Effort } from '../measure.js';

const { shape, effort }: { shape: string; effort: Effort } = JSON.parse(process.argv[2]);
const inputs = [1e5, 1e6].map((count) => CLIFF_SHAPES[shape](count * effort.scale));
const works = inputs.map((input) => () => mesh(input).triangles.length / 3);
console.log(JSON.stringify(await alternate(works, { ...effort, rounds: Math.min(effort.rounds, 3) })));
