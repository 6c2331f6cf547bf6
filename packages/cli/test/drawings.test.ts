import { statistics } from 'meshwright';
import { expect, it } from 'vitest';
import { folder, KITE } from './folder.js';

const circle = (layer, radius) => `0\nCIRCLE\n8\n${layer}\n10\n0\n20\n0\n40\n${radius}\n`;
const FILES = {
  'washer.DXF': `0\nSECTION\n2\nENTITIES\n${circle('rim', 2)}${circle('bore', 1)}0\nENDSEC\n0\nEOF\n`,
  'gap.svg': '<svg xmlns="http://www.w3.org/2000/svg"><path fill="none" stroke="red" d="M0 0H9V9H0V0.2"/></svg>',
  'kite.poly': KITE,
};
const setUp = () => folder('meshwright', FILES);
const measure = async (args) => statistics(JSON.parse((await setUp().run(`${args} --to json`)).stdout));

it("puts all of a layer's nodes on its circle, in a set of its name", async () => {
  const { run, read } = setUp();
  await run('washer.DXF --size 0.5 --order 2 -o washer.inp');
  const deck = read('washer.inp');
  const nodes = /NSET=bore\n([^*]*)/.exec(deck)[1].match(/\d+/g);
  expect(nodes.length).toBeGreaterThanOrEqual(32);
  for (const node of nodes) {
    const [, x, y] = new RegExp(`^${node}, (.*), (.*)$`, 'm').exec(deck);
    expect(Math.hypot(+x, +y)).toBeCloseTo(1, 12);
  }
});

it('takes --layers and --max-turn', async () => {
  const disc = await measure('washer.DXF --layers rim --max-turn 1');
  expect(disc.area).toBeCloseTo(4 * Math.PI, 2);
  expect(disc.segmentCount).toBeGreaterThanOrEqual(360);
});

it('reports a gap, and closes it with --tolerance', async () => {
  expect((await setUp().run('gap.svg')).stderr).toMatch(/--tolerance/);
  expect((await measure('gap.svg --tolerance 0.3')).area).toBeCloseTo(81, 0);
});

it('gives unique tags', async () => {
  expect((await setUp().run('gap.svg --tolerance 0.3 -o a.msh')).stderr).toMatch(/Line groups(?![^]*--unique-tags)/);
});

it.each([
  ['kite.poly --layers a', /only to DXF and SVG/],
  ['kite.poly --max-turn 5', /only to curves/],
  ['washer.DXF --layers hub', /"rim", "bore"/],
  ['gap.svg -o gap.svg', /overwrite the input/],
])('refuses "%s"', async (args, message) => {
  await setUp().refuses(args, message);
});
