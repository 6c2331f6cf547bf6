import type { CarveOptions } from '@meshwright/carver';
import type { CleanOptions } from '@meshwright/cleaner';
import type { CurveOptions } from '@meshwright/curves';
import { MeshError } from '@meshwright/mesh-data';
import { checkKeys, checkOption, refuse } from '@meshwright/mesh-data/internal';
import type { RefineOptions } from '@meshwright/refiner';
import { checkRefineOptions, REFINE_OPTIONS } from '@meshwright/refiner/internal';
import { type Smoothing, wantsSmoothing } from '@meshwright/smoother/internal';

/** The options of `refine` that are plain data, and `smooth`. */
export interface Refining
  extends Omit<RefineOptions, 'size' | 'maxEdgeLength' | 'placement' | 'isBad' | 'queue' | 'onProgress'>, Smoothing {
  size?: number;
  maxEdgeLength?: number;
  placement?: Extract<RefineOptions['placement'], string>;
}

/** The options that shape the domain. Cutting applies them, once. */
export interface Shaping
  extends CurveOptions, CleanOptions, Pick<CarveOptions, 'convexHull' | 'fillRule' | 'ambiguousSeeds'> {}

/** The options of `mesh` that are plain data. */
export interface PartOptions extends Shaping, Refining {}

export interface CutOptions extends PartOptions {
  /** How many parts to cut. A mesh with too few triangles for that gets fewer. */
  parts: number;
  /**
   * Cut only as far as it saves time: into parts of about this many triangles or more, and not at all if the input's own
   * detail makes most of them. The default is no limit.
   */
  minPartSize?: number;
}

export type Division = Required<Pick<CutOptions, 'parts' | 'minPartSize'>>;

const MOST_PARTS = 4096;
const SHAPING_OPTIONS = ['convexHull', 'fillRule', 'ambiguousSeeds', 'tolerance', 'simplify', 'maxTurn'];

/** What to do without each function. */
const REMEDIES: Record<string, string> = {
  size: 'give a number, and list the finer places in `sizes`',
  maxEdgeLength: 'give a number, and list the finer places in `sizes`',
  placement: 'give a placement by its name',
  isBad: 'leave it out, and apply it to the joined mesh with refineMesh',
};

/** Checks all but the values of the shaping options, which their stages check. */
export function readOptions(options: CutOptions): { division: Division; shaping: Shaping; refining: Refining } {
  checkKeys(
    options,
    'the options',
    ['parts', 'minPartSize', ...REFINE_OPTIONS, 'smooth', ...SHAPING_OPTIONS],
    'option',
  );
  const { parts, minPartSize = 0, ...rest } = options;
  if (!Number.isInteger(parts) || parts < 1 || parts > MOST_PARTS) {
    refuse('invalid-option', '`parts`', parts, `a whole number from 1 to ${MOST_PARTS}`);
  }
  checkOption('minPartSize', minPartSize, Number.isFinite(minPartSize) && minPartSize >= 0, 'a number from 0');
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (typeof value !== 'function') continue;
    const problem = `\`${name}\` is a function, which cannot be sent to another thread or machine`;
    throw new MeshError('invalid-option', `${problem}; ${REMEDIES[name] ?? 'leave it out'}.`);
  }
  const shaping = Object.fromEntries(given.filter(([name]) => SHAPING_OPTIONS.includes(name)));
  const refining = Object.fromEntries(given.filter(([name]) => !SHAPING_OPTIONS.includes(name)));
  checkRefineOptions(refining);
  wantsSmoothing(refining);
  return { division: { parts, minPartSize }, shaping, refining };
}
