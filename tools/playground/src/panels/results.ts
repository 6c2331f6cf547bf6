import { byId, element } from '../dom.js';
import type { Result } from '../meshing/job.js';
import { QUEUE_LABELS } from '../meshing/settings.js';
import { type AppStore, type Pane, queueOf, resultOf } from '../state.js';
import { coloringFor, isMeasure, LABEL_COLORS } from '../view/palette.js';
import type { Viewport } from '../view/viewport.js';
import { formatCount } from '../words.js';
import { histogram } from './histogram.js';
import { describe, type Remark } from './report.js';

/** The figures, the histogram and the report below one pane. */
export function connectResults(store: AppStore, pane: Pane, viewport: Viewport): void {
  const card = element('section', 'result');
  card.ariaLabel = pane === 0 ? 'Result' : 'Compared result';
  byId('results').append(card);
  store.watch(
    (state) => [resultOf(state, pane), state.colorBy, state.rivalQueue],
    (state) => {
      card.hidden = !queueOf(state, pane);
      const result = resultOf(state, pane);
      if (!result) return card.replaceChildren(element('p', 'note', 'No mesh to report on.'));
      const coloring = coloringFor(result, state.colorBy);
      const report = element('ul', 'report', ...describe(result).map((remark) => listItem(remark, viewport)));
      // It scrolls when it is long.
      report.tabIndex = 0;
      const key = coloring === 'label' ? legend(result) : histogram(result, isMeasure(coloring) ? coloring : 'angle');
      card.replaceChildren(element('div', 'parts', figures(result), key, report));
      if (state.rivalQueue) card.prepend(element('h2', '', QUEUE_LABELS[result.settings.queue]));
    },
  );
}

/** A remark about places is a button, and each click shows the next of them. */
function listItem({ tone, text, places = [] }: Remark, viewport: Viewport): HTMLElement {
  if (places.length === 0) return element('li', tone, text);
  const action = element('span', 'action', 'Show');
  const button = element('button', 'remark', action, ' ', text);
  let shown = -1;
  button.addEventListener('click', () => {
    shown = (shown + 1) % places.length;
    if (places.length > 1) action.textContent = `${shown + 1} of ${places.length}`;
    button.replaceChildren(action, ' ', places[shown].text);
    viewport.show(places[shown].at);
  });
  return element('li', tone, button);
}

function figures({ statistics, milliseconds }: Result): HTMLElement {
  const { triangleCount, pointCount, minAngle, maxAngle } = statistics;
  const degrees = (angle: number): string => `${angle > 0 && angle < 0.1 ? angle.toPrecision(1) : angle.toFixed(1)}°`;
  const entries = {
    Triangles: formatCount(triangleCount),
    Points: formatCount(pointCount),
    Angles: triangleCount > 0 ? `${degrees(minAngle)}–${degrees(maxAngle)}` : 'None',
    Time: `${formatCount(Math.ceil(milliseconds))} ms`,
  };
  const pairs = Object.entries(entries).map(([name, value]) =>
    element('div', '', element('dt', '', name), element('dd', name.toLowerCase(), value)),
  );
  return element('dl', 'figures', ...pairs);
}

function legend({ labels, mesh: { labelNames } }: Result): HTMLElement {
  const keys = Array.from(labels.subarray(0, LABEL_COLORS.length), (label, rank) => {
    const key = element('span', 'key', labelNames?.[label] ?? String(label));
    key.style.background = LABEL_COLORS[rank];
    return key;
  });
  const rest = labels.length - keys.length;
  const others = rest > 0 ? `and ${formatCount(rest)} more, in the same colours` : '';
  return element('figure', 'legend', element('figcaption', '', 'Labels'), element('p', '', ...keys, others));
}
