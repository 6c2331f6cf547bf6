import { boxOf, BoxIndex } from '@meshwright/curves/internal';
import { CurveIndex } from './curve-index.js';
import { centerOf, lengthOf, type Stroke } from './strokes.js';

/** Of a loop's length: what its measures may be off by, as they are only estimated. */
const DOUBT = 1e-2;
/** In tolerances: how much longer a loop is than one that runs a tolerance within it. */
const LENGTH_PER_OFFSET = 8;

/** Of loops that run along each other, the first is kept. A loop that is drawn twice would cancel itself. */
export function distinctLoops<Loop extends Stroke>(loops: Loop[], reach: number): { kept: Loop[]; repeats: Loop[] } {
  const measured = loops.map((loop) => {
    const [{ x, y }, length] = [centerOf(loop), lengthOf(loop)];
    // Rings about one center are kept apart by shifting each by its length.
    return { ...boxOf({ points: [x + length, y] }), loop, length };
  });
  const tree = new BoxIndex(measured);
  const [kept, repeats] = [new Set<Loop>(), new Set<Loop>()];
  for (const first of measured) {
    if (repeats.has(first.loop)) continue;
    kept.add(first.loop);
    let index: CurveIndex<Loop> | undefined;
    tree.forEachNear(first, DOUBT * first.length + LENGTH_PER_OFFSET * reach, ({ loop }) => {
      if (kept.has(loop) || repeats.has(loop)) return;
      if ((index ??= new CurveIndex([first.loop])).covers(loop, reach)) repeats.add(loop);
    });
  }
  return { kept: [...kept], repeats: [...repeats] };
}
