import type { Placement } from 'meshwright';
import { addOptions, byId, readNumber, showField, showNumber } from '../dom.js';
// prettier-ignore
import {
  DEFAULT_SETTINGS, idleSettings, isSized, QUEUE_LABELS, type QueueName, type Settings, withLengths,
} from '../meshing/settings.js';
import { sampleOf } from '../sources/samples.js';
import type { AppStore, State } from '../state.js';

/** The control of a setting has the setting's name as its id. */
// prettier-ignore
const NUMBERS = [
  'minAngle', 'size', 'growth', 'maxArea', 'maxError', 'tolerance', 'simplify', 'maxSteinerPoints',
] as const;
const SWITCHES = ['conforming', 'convexHull'] as const;

/** The size slider starts at a fifth of the frame, and divides that by ten every so many steps. */
const COARSEST_SHARE = 0.2;
const STEPS_PER_DECADE = 20;

export function connectSettingsPanel(store: AppStore): void {
  const onInput = (id: string, read: (control: HTMLInputElement) => Partial<Settings>): void =>
    byId(id).addEventListener('input', ({ target }) => {
      store.update({ settings: { ...store.state.settings, ...read(target as HTMLInputElement) } });
    });
  for (const name of NUMBERS) onInput(name, (input) => ({ [name]: readNumber(input) }));
  for (const name of SWITCHES) onInput(name, ({ checked }) => ({ [name]: checked || undefined }));
  onInput('angle-slider', ({ valueAsNumber }) => ({ minAngle: valueAsNumber }));
  onInput('size-slider', ({ valueAsNumber }) => ({ size: sizeAtStep(store.state, valueAsNumber) }));
  onInput('queue', ({ value }) => ({ queue: value as QueueName }));
  onInput('placement', ({ value }) => ({ placement: (value as Placement) || undefined }));
  // Set back to its default, smoothing comes and goes with the size again.
  onInput('smooth', ({ checked }) => ({
    smooth: checked === isSized(store.state.source, store.state.settings) ? undefined : checked,
  }));

  const rival = byId('rival-queue', 'select');
  rival.addEventListener('input', () => store.update({ rivalQueue: (rival.value as QueueName) || undefined }));
  addOptions(byId('queue', 'select'), QUEUE_LABELS);
  addOptions(rival, { '': 'Nothing', ...QUEUE_LABELS });
  byId('reset').addEventListener('click', () => {
    const { source } = store.state;
    const lengths = sampleOf(source)?.lengths ?? (source.kind === 'files' ? source.survey : undefined);
    store.update({ settings: withLengths(DEFAULT_SETTINGS, lengths), rivalQueue: undefined, stage: 'refined' });
  });

  store.watch(({ source, settings, rivalQueue, frame }) => [source, settings, rivalQueue, frame], showSettings);
  store.watch(({ source }) => [source.id], openSectionsInUse);
}

function showSettings(state: State): void {
  const { source, settings } = state;
  const idle = idleSettings(source, settings);
  for (const name of [...NUMBERS, ...SWITCHES]) showField(name, !idle.includes(name));
  byId('cleaning').hidden = idle.includes('tolerance') && idle.includes('simplify');

  for (const name of NUMBERS) showNumber(byId(name, 'input'), settings[name]);
  for (const name of SWITCHES) byId(name, 'input').checked = settings[name] ?? false;
  byId('smooth', 'input').checked = settings.smooth ?? isSized(source, settings);
  byId('angle-slider', 'input').value = String(settings.minAngle || 0);
  byId('size-slider', 'input').value = String(stepOfSize(state, settings.size));
  byId('size-slider').ariaValueText = String(settings.size ?? 'Any');
  byId('queue', 'select').value = settings.queue;
  byId('placement', 'select').value = settings.placement ?? '';
  byId('rival-queue', 'select').value = state.rivalQueue ?? '';
}

/** A setting that came with a sample or a reload should not be at work out of sight. */
function openSectionsInUse({ settings, rivalQueue }: State): void {
  const { tolerance, simplify, placement, conforming, convexHull, queue } = settings;
  byId('cleaning', 'details').open = Boolean(tolerance || simplify);
  const isInUse = rivalQueue || placement || conforming || convexHull || queue !== DEFAULT_SETTINGS.queue;
  if (isInUse) byId('more-options', 'details').open = true;
}

function coarsestSize({ frame: [minX, minY, maxX, maxY] }: State): number {
  return COARSEST_SHARE * (Math.sqrt((maxX - minX) * (maxY - minY)) || 1);
}

function sizeAtStep(state: State, step: number): number | undefined {
  return step === 0 ? undefined : Number((coarsestSize(state) / 10 ** (step / STEPS_PER_DECADE)).toPrecision(2));
}

function stepOfSize(state: State, size: number | undefined): number {
  if (size === undefined || !(size > 0)) return 0;
  return Math.max(1, Math.round(STEPS_PER_DECADE * Math.log10(coarsestSize(state) / size)));
}
