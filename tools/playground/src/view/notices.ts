import { find } from '../dom.js';
import { QUEUE_LABELS } from '../meshing/settings.js';
import { inPanelWords } from '../panels/panel-words.js';
import { type Pane, queueOf, type State } from '../state.js';
import { counted } from '../words.js';

/** Fills in what lies over a pane's canvas: its caption, its progress, and why there is no mesh. */
export function showNotices(root: HTMLElement, state: State, pane: Pane, canPaint: boolean): void {
  const queue = queueOf(state, pane);
  root.hidden = !queue;
  if (!queue) return;
  const caption = state.rivalQueue ? QUEUE_LABELS[queue] : state.source.name;
  find(root, 'canvas').ariaLabel = caption;
  setText(find(root, '.caption'), caption);

  const { isBusy, progress, outcome } = state.runs[pane];
  find(root, '.progress').hidden = !isBusy;
  setText(find(root, '.progress span'), progress ? counted(progress, 'triangle') : 'Meshing…');

  let notice = canPaint ? '' : 'This browser could not draw the mesh. Downloads still work.';
  if (outcome?.kind === 'error') notice = inPanelWords(outcome.message);
  if (outcome?.kind === 'stopped') notice = 'Meshing was stopped.';
  find(root, '.notice').hidden = !notice;
  find(root, '.notice button').hidden = outcome?.kind !== 'stopped';
  setText(find(root, '.notice p'), notice);
}

/** Screen readers repeat an alert whenever it is written to. */
function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}
