import type { MeshOptions, Placement } from 'meshwright';
import { hasRaster, isFinishedMesh, usedLayers } from '../sources/layers.js';
import type { Source } from '../sources/source.js';

/** By the names that Meshwright exports them under. */
export const QUEUE_LABELS = {
  shortestEdgeQueue: 'Shortest edge',
  angleBucketQueue: 'Angle buckets',
  heapQueue: 'Smallest angle',
  fifoQueue: 'Arrival (FIFO)',
};

export type QueueName = keyof typeof QUEUE_LABELS;
export type Stage = 'delaunay' | 'segments' | 'carved' | 'refined';

/** The settings in the source's own units, which mean nothing at another's scale. */
export type Lengths = Partial<Record<'size' | 'maxArea' | 'tolerance' | 'simplify' | 'maxError', number>>;

type PlainOption = 'minAngle' | 'growth' | 'smooth' | 'conforming' | 'convexHull' | 'maxSteinerPoints';

/** `MeshOptions` as data that can be sent to a worker. */
export interface Settings extends Lengths, Pick<MeshOptions, PlainOption> {
  queue: QueueName;
  placement?: Placement;
}

/** The budget keeps a runaway within what a browser tab can hold. */
export const DEFAULT_SETTINGS: Settings = { minAngle: 30, queue: 'shortestEdgeQueue', maxSteinerPoints: 1_000_000 };

/** All its lengths are replaced, even those that `lengths` lacks. */
export function withLengths(settings: Settings, lengths: Lengths = {}): Settings {
  const { size, maxArea, tolerance, simplify, maxError } = lengths;
  return { ...settings, size, maxArea, tolerance, simplify, maxError };
}

export function isSized(source: Source, { size }: Settings): boolean {
  return size !== undefined || usedLayers(source).some((layer) => layer.role === 'lines' && layer.size !== undefined);
}

/** The settings that could change nothing here. The panel hides them, and the mesher is not given them. */
export function idleSettings(source: Source, settings: Settings): (keyof Settings)[] {
  const isMesh = isFinishedMesh(source);
  const isBare = source.kind === 'geometry' && Object.keys(source.geometry).every((field) => field === 'points');
  const isIdle: Partial<Record<keyof Settings, boolean>> = {
    growth: !isSized(source, settings),
    maxError: !hasRaster(source),
    tolerance: isMesh,
    simplify: isMesh || isBare,
    convexHull: isMesh || isBare,
  };
  return (Object.keys(isIdle) as (keyof Settings)[]).filter((name) => isIdle[name]);
}

export function settingsInForce(source: Source, settings: Settings): Settings {
  const idle: string[] = idleSettings(source, settings);
  const entries = Object.entries(settings).filter(([name, value]) => value !== undefined && !idle.includes(name));
  return { ...Object.fromEntries(entries), queue: settings.queue };
}
