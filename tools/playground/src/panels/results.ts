import { byId, element } from '../dom.js';
import type { Result } from '../meshing/job.js';
import { QUEUE_LABELS } from '../meshing/settings.js';
import { type AppStore, type Pane, queueOf, resultOf } from '../state.js';
import { LABEL_COLORS } from '../view/palette.js';
import { formatCount } from '../words.js';
import { histogram } from './histogram.js';
import { describe } from './report.js';

/** The figures, the histogram and the report below one pane. */
export function connectResults(store: AppStore, pane: Pane): void {
  const card = element('section', 'result');
  // It scrolls when the report is long.
  card.tabIndex = 0;
  card.ariaLabel = pane === 0 ? 'Result' : 'Compared result';
  byId('results').append(card);
  store.watch(
    (state) => [resultOf(state, pane), state.colorBy, state.rivalQueue],
    (state) => {
      card.hidden = !queueOf(state, pane);
      const result = resultOf(state, pane);
      if (!result) return card.replaceChildren(element('p', 'note', 'No mesh to report on.'));
      const remarks = describe(result).map(({ tone, text }) => element('li', tone, text));
      const report = element('div', 'report', element('ul', '', ...remarks));
      if (state.colorBy === 'label') report.append(legend(result));
      card.replaceChildren(figures(result), histogram(result), report);
      if (state.rivalQueue) card.prepend(element('h2', '', QUEUE_LABELS[result.settings.queue]));
    },
  );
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

function legend({ labels }: Result): HTMLElement {
  const keys = Array.from(labels.subarray(0, LABEL_COLORS.length), (label, rank) => {
    const key = element('span', 'key', String(label));
    key.style.background = LABEL_COLORS[rank];
    return key;
  });
  const rest = labels.length - keys.length;
  return element(
    'p',
    'legend',
    'Labels',
    ...keys,
    rest > 0 ? `and ${formatCount(rest)} more, in the same colours` : '',
  );
}
