import { readSvg } from 'meshwright/cad';
import { expect, test } from 'vitest';
import { measure } from './support.js';

const { PI } = Math;
const svg = (body) => `<svg xmlns="http://www.w3.org/2000/svg" width="5cm" viewBox="0 0 20 10">${body}</svg>`;
const UNIT = '<rect id="unit" width="1" height="1"/>';
const NESTED = 'M0 0H4V4H0Z M1 1H3V3H1Z';

test.each([
  ['a rectangle, upright', '<rect x="1" y="2" width="3" height="1"/>', 3, [1, 7, 4, 8]],
  ['round corners', '<rect width="4" height="2" rx="5" ry="1"/>', 2 * PI, [0, 8, 4, 10]],
  ['units', '<circle cx="50%" cy="50%" r="1.5pt"/>', 4 * PI, [8, 3, 12, 7]],
  ['an ellipse', '<ellipse rx="2" ry="1" transform="translate(5 5) rotate(90)"/>', 2 * PI, [4, 3, 6, 7]],
  ['a filled polyline', '<polyline points="0,0 2,0 2,2"/>', 2, [0, 8, 2, 10]],
  [
    'nested transforms',
    `<g transform="scale(2,3)"><g transform="translate(1)skewX(45)">${UNIT}</g></g>`,
    6,
    [2, 7, 6, 10],
  ],
  ['a turn about a point', `<g transform="rotate(180 2 2) matrix(1 0 0 2 0 0)">${UNIT}</g>`, 2, [3, 6, 4, 8]],
  ['nonzero by default', `<path d="${NESTED}"/>`, 16, [0, 6, 4, 10]],
  ['an inherited rule', `<g style="fill-rule: evenodd"><path d="${NESTED}"/></g>`, 12, [0, 6, 4, 10]],
  ['use', `<defs>${UNIT}</defs><use xlink:href="#unit" x="2" transform="scale(2)"/>`, 4, [4, 8, 6, 10]],
  [
    'a symbol',
    `<symbol id="s" viewBox="0 0 1 1">${UNIT}</symbol><use href="#s" width="6" height="2"/>`,
    4,
    [2, 8, 4, 10],
  ],
  [
    'an inner svg',
    `<svg x="1" width="6" height="2" viewBox="0 0 1 1" preserveAspectRatio="none">${UNIT}</svg>`,
    12,
    [1, 8, 7, 10],
  ],
  [
    'strokes alone',
    '<g fill="none" stroke="red"><path d="M0 0H4V4"/><path d="M4 4H0V0"/><circle cx="2" cy="2" r="1"/></g>',
    16 - PI,
    [0, 6, 4, 10],
  ],
  [
    'a style sheet',
    `<style>/* a */.cut, b { fill: none; stroke: #000 }</style><path class="x cut" fill="red" d="${NESTED}"/>`,
    12,
    [0, 6, 4, 10],
  ],
])('%s', (_, body, area, box) => {
  expect(measure(readSvg(svg(body)))).toMatchObject({ area: expect.closeTo(area, 5), box, codes: [] });
});

test('each fill is a label named by its id, the later on top, and strokes are break lines', () => {
  const body = `<rect id="plate" width="8" height="4"/><circle id="pin" cx="8" cy="2" r="1"/><use id="copy" href="#pin" x="-5"/>
    <circle cx="6" cy="2" r=".5" fill="none" stroke="red"/>`;
  const parsed = readSvg(svg(body));
  const near = (area) => expect.closeTo(area, 5);
  expect(measure(parsed).areas).toEqual({ plate: near(32 - 1.5 * PI), pin: near(PI), copy: near(PI) });
  expect(parsed.input.paths.map(({ closed }) => closed)).toEqual([false]);
});

test('layers are markers, and a chosen one is read even if it is hidden', () => {
  const text = svg(
    `<g id="cut">${UNIT}</g><g inkscape:groupmode="layer" inkscape:label="Etch" display="none"><circle r="2"/></g>`,
  );
  expect(readSvg(text).input.markerNames).toEqual({ 2: 'cut' });
  expect(measure(readSvg(text, { layers: ['etch'] })).area).toBeCloseTo(4 * PI, 5);
});

test('what is not meshed is named, and nothing is fetched', () => {
  const others =
    '<text>a</text><image href="a.png"/><use href="other.svg#a"/><circle r="9" visibility="hidden"/><g clip-path="url(#c)"/>';
  const parsed = readSvg(svg(UNIT + others));
  expect(parsed.warnings[0].message).toMatch(
    /1 text, 1 image, 1 use of something that is not in the file, 1 hidden, 1 clip-path/,
  );
  expect(measure(parsed).area).toBeCloseTo(1);
});

test('entities are never expanded, and may stand where they do not matter', () => {
  const doctype = '<!DOCTYPE svg [<!ENTITY a "M0 0H9V9Z"><!ENTITY b SYSTEM "other.svg">]>';
  expect(measure(readSvg(`${doctype}<svg xmlns="&a;"><desc>&b;</desc>${UNIT}</svg>`)).area).toBeCloseTo(1);
  expect(() => readSvg(doctype + svg('<path d="&a;"/>'))).toThrow(/"d" uses an entity/);
});

test('the declared encoding is followed', () => {
  const bytes = Buffer.from(
    `\n<?xml version="1.0" encoding="ISO-8859-1"?>${svg('<circle id="Öse" r="1"/>')}`,
    'latin1',
  );
  expect(readSvg(bytes).input.labelNames).toEqual({ 1: 'Öse' });
});

const doubling = Array.from(
  { length: 40 },
  (_, i) => `<g id="g${i}"><use href="#g${i + 1}"/><use href="#g${i + 1}"/></g>`,
);

test.each([
  ['', /is empty/],
  ['<html/>', /its root is "html"/],
  [svg('<g>'), /not well-formed/],
  [svg('\n\n<path\nd="M0 0L"/>'), /line 3: this "path" cannot be read. The path data ends/],
  [svg('<rect width="1,5" height="1"/>'), /width is "1,5"/],
  [svg(`<g transform="spin(1)">${UNIT}</g>`), /transform is "spin\(1\)"/],
  [svg(`<g transform="scale(1e99)">${UNIT}</g>`), /drawn beyond/],
  [svg('<text>a</text>'), /no lines or curves.*1 text/],
  [svg('<g id="a"><use href="#a"/></g>'), /"a" inside itself/],
  [svg(doubling.join('')), /more than 1000000 curves/],
  [svg('<g>'.repeat(9999)), /nested more than 256/],
])('refuses bad file %#', (content, message) => expect(() => readSvg(content)).toThrow(message));
