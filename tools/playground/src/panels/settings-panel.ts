import type { Placement } from 'meshwright';
import { addOptions, byId, connectRadios, readNumber } from '../dom.js';
import { QUEUE_LABELS, type QueueName, type Settings } from '../meshing/settings.js';
import type { AppStore, State } from '../state.js';
import type { ColorBy } from '../view/palette.js';

/** The area slider starts at a tenth of the frame, and divides that by ten every so many steps. */
const STEPS_PER_DECADE = 10;

export function connectSettingsPanel(store: AppStore): void {
  const change = (settings: Partial<Settings>): void =>
    store.update({ settings: { ...store.state.settings, ...settings } });
  const onInput = <Control extends HTMLElement>(
    control: Control,
    read: (control: Control) => Partial<Settings>,
  ): Control => {
    control.addEventListener('input', () => change(read(control)));
    return control;
  };

  const angle = onInput(byId('angle', 'input'), (input) => ({ minAngle: readNumber(input) }));
  const angleSlider = onInput(byId('angle-slider', 'input'), (input) => ({ minAngle: input.valueAsNumber }));
  const area = onInput(byId('area', 'input'), (input) => ({ maxArea: readNumber(input) }));
  const areaSlider = onInput(byId('area-slider', 'input'), (input) => ({
    maxArea: areaAtStep(store.state, input.valueAsNumber),
  }));
  const budget = onInput(byId('budget', 'input'), (input) => ({ maxSteinerPoints: readNumber(input) }));
  const queue = onInput(byId('queue', 'select'), ({ value }) => ({ queue: value as QueueName }));
  const placement = onInput(byId('placement', 'select'), ({ value }) => ({
    placement: (value as Placement) || undefined,
  }));
  const conforming = onInput(byId('conforming', 'input'), ({ checked }) => ({ conforming: checked || undefined }));
  const convexHull = onInput(byId('convex-hull', 'input'), ({ checked }) => ({ convexHull: checked || undefined }));

  const rival = byId('rival-queue', 'select');
  rival.addEventListener('input', () => store.update({ rivalQueue: (rival.value as QueueName) || undefined }));
  addOptions(queue, QUEUE_LABELS);
  addOptions(rival, { '': 'Nothing', ...QUEUE_LABELS });
  const showColorBy = connectRadios<ColorBy>('color-by', (colorBy) => store.update({ colorBy }));

  store.watch(
    ({ settings, rivalQueue, frame, colorBy }) => [settings, rivalQueue, frame, colorBy],
    (state) => {
      const { minAngle, maxArea, maxSteinerPoints } = state.settings;
      showNumber(angle, minAngle);
      showNumber(area, maxArea);
      showNumber(budget, maxSteinerPoints);
      angleSlider.value = String(minAngle || 0);
      areaSlider.value = String(stepOfArea(state, maxArea));
      areaSlider.ariaValueText = String(maxArea ?? 'No limit');
      queue.value = state.settings.queue;
      placement.value = state.settings.placement ?? '';
      conforming.checked = state.settings.conforming ?? false;
      convexHull.checked = state.settings.convexHull ?? false;
      rival.value = state.rivalQueue ?? '';
      showColorBy(state.colorBy);
    },
  );
}

/** Leaves the text alone if it already means the number, as "1." does while "1.5" is being typed. */
function showNumber(input: HTMLInputElement, value: number | undefined): void {
  if (!Object.is(readNumber(input), value)) input.value = String(value ?? '');
}

function coarsestArea({ frame: [minX, minY, maxX, maxY] }: State): number {
  return ((maxX - minX) * (maxY - minY) || 1) / 10;
}

function areaAtStep(state: State, step: number): number | undefined {
  return step === 0 ? undefined : Number((coarsestArea(state) / 10 ** (step / STEPS_PER_DECADE)).toPrecision(2));
}

function stepOfArea(state: State, area: number | undefined): number {
  if (area === undefined || !(area > 0)) return 0;
  return Math.max(1, Math.round(STEPS_PER_DECADE * Math.log10(coarsestArea(state) / area)));
}
