import type { Handle } from './editing/edits.js';
import type { Outcome, Result } from './meshing/job.js';
import { DEFAULT_SETTINGS, type QueueName, type Settings, type Stage, withLengths } from './meshing/settings.js';
import { SAMPLES, sourceOf } from './sources/samples.js';
import type { Point, Source } from './sources/source.js';
import type { Store } from './store.js';
import { BLANK_FRAME, type Box, type Camera } from './view/camera.js';
import type { ColorBy } from './view/palette.js';

/** The second pane shows only while two queues are compared. */
export const PANES = [0, 1] as const;
export type Pane = (typeof PANES)[number];
export type Tool = 'pan' | 'draw' | 'edit';

export interface Run {
  isBusy: boolean;
  /** While busy, the triangles made so far. */
  progress?: number;
  /** While busy, that of the job before. */
  outcome?: Outcome;
}

export interface State {
  source: Source;
  /** For undoing, oldest first. */
  history: Pick<State, 'source' | 'settings'>[];
  settings: Settings;
  rivalQueue?: QueueName;
  stage: Stage;
  runs: Record<Pane, Run>;
  colorBy: ColorBy;
  /** Shared by both panes. Without one, they fit the frame. */
  camera?: Camera;
  frame: Box;
  /** The source that the frame was last fitted to. */
  framedId?: string;
  /** The place that a remark in the report last led to. */
  spot?: Point;
  tool: Tool;
  /** The outline being drawn. */
  sketch: Point[];
  /** Where its next point would go. */
  cursor?: Point;
  selected?: Handle;
}

export type AppStore = Store<State>;

export function initialState(): State {
  const [sample] = SAMPLES;
  return {
    source: sourceOf(sample),
    history: [],
    settings: withLengths(DEFAULT_SETTINGS, sample.lengths),
    stage: 'refined',
    runs: [{ isBusy: false }, { isBusy: false }],
    colorBy: sample.colorBy,
    frame: BLANK_FRAME,
    tool: 'pan',
    sketch: [],
  };
}

export function queueOf({ settings, rivalQueue }: State, pane: Pane): QueueName | undefined {
  return pane === 0 ? settings.queue : rivalQueue;
}

export function resultOf({ runs }: State, pane: Pane): Result | undefined {
  const { outcome } = runs[pane];
  return outcome?.kind === 'result' ? outcome : undefined;
}
