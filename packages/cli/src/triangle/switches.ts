import { CommandError } from '../command-error.js';

/** The switches that take no number, by letter. */
const FLAGS = {
  p: 'readPoly',
  r: 'refine',
  A: 'regionAttributes',
  c: 'convexHull',
  D: 'conforming',
  s: 'conforming',
  j: 'dropUnused',
  e: 'writeEdges',
  n: 'writeNeighbors',
  v: 'writeVoronoi',
  g: 'writeOff',
  o2: 'sixNodes',
  B: 'noMarkers',
  P: 'noPoly',
  N: 'noNode',
  E: 'noEle',
  I: 'noIteration',
  O: 'noHoles',
  C: 'check',
  Q: 'quiet',
  V: 'verbose',
  h: 'help',
  H: 'help',
  '?': 'help',
} as const;

/** `z` numbers from 0 where the input does not say, but it always does. The others choose among algorithms of equal result. */
const WITHOUT_EFFECT = ['z', 'i', 'F', 'l', 'X'];

/** A letter and its number. An exponent needs its sign, since in `a1e` the e is a switch. */
const SWITCH = /([qaS])([\d.]+(?:[eE][+-]\d+)?)|o2|./gsu;

const DEFAULT_ANGLE = 20;

export interface Switches extends Partial<Record<(typeof FLAGS)[keyof typeof FLAGS], boolean>> {
  minAngle?: number;
  maxArea?: number;
  /** A bare `a`: the limits of the regions, or of the .area file. */
  localAreas?: boolean;
  maxSteinerPoints?: number;
  keepSegments?: 'boundary' | 'all';
}

/** Reads groups of switches that run together, such as `-pq28.5a.01Ae`. */
export function parseSwitches(groups: readonly string[]): Switches {
  const switches: Switches = {};
  for (const group of groups) {
    for (const [text, letter = text, digits] of group.slice(1).matchAll(SWITCH)) {
      const value = digits === undefined ? undefined : Number(digits);
      if (value !== undefined) checkNumber(letter, value, text);
      if (letter === 'q') switches.minAngle = value ?? DEFAULT_ANGLE;
      else if (letter === 'S') switches.maxSteinerPoints = value ?? 0;
      else if (letter === 'a' && value !== undefined) switches.maxArea = value;
      else if (letter === 'a') switches.localAreas = true;
      else if (letter === 'Y') switches.keepSegments = switches.keepSegments ? 'all' : 'boundary';
      else if (letter in FLAGS) switches[FLAGS[letter as keyof typeof FLAGS]] = true;
      else if (!WITHOUT_EFFECT.includes(letter)) throw new CommandError(explainRefusal(letter, group));
    }
  }
  return switches;
}

function checkNumber(letter: string, value: number, text: string): void {
  const refuse = (need: string): never => {
    throw new CommandError(`The switch -${text} needs ${need}.`);
  };
  if (letter === 'q' && !(value < 60)) refuse('an angle from 0 to below 60 degrees');
  if (letter === 'a' && !(value > 0 && value < Infinity)) refuse('an area greater than zero');
  if (letter === 'S' && !Number.isSafeInteger(value)) refuse('a whole number');
}

function explainRefusal(letter: string, group: string): string {
  if (letter === 'u') {
    return "The switch -u calls a test compiled into Triangle. Pass your test as `isBad` to the library's mesh().";
  }
  const hint = /\d[eE]\d/.test(group) ? 'An exponent needs its sign, as in -a1e+5.' : 'Use -h to list the switches.';
  return `Unknown switch "${letter}" in ${group}. ${hint}`;
}
