import { mshGroups } from '@meshwright/formats/internal';
import { statistics, type CleaningReport, type Mesh, type MshOptions } from 'meshwright';
import {
  describeAngles,
  describeProblems,
  describeQuality,
  formatCount,
  formatSize,
  formatWhole,
} from '../terminal/summary.js';
import { withFlagNames, type Flags } from './flags.js';
import type { OutputFormat } from './formats.js';
import type { Made } from './job.js';

const DIMENSIONS = ['Point', 'Line', 'Surface'];
const MOST_GROUPS_LISTED = 8;

export function summarize(made: Made, flags: Flags, format: OutputFormat | undefined): string[] {
  const { mesh, isConverted, notes = [] } = made;
  const { report } = mesh;
  const measured = statistics(mesh);
  const { size, minAngle, maxAngle, maxArea, maxEdgeLength } = { ...made.options, ...flags.meshing };
  const hasBounds = Boolean(
    size ||
    minAngle ||
    maxAngle ||
    maxArea ||
    maxEdgeLength ||
    flags.triangleAreas ||
    flags.mapping.maxError !== undefined,
  );
  const added = isConverted ? '' : ` (${formatWhole(report.steinerPoints)} added)`;
  return [
    ...notes.map(withFlagNames),
    [
      formatCount(measured.triangleCount, 'triangle'),
      formatCount(measured.pointCount, 'point') + added,
      formatCount(measured.segmentCount, 'segment'),
    ].join(', '),
    ...(measured.triangleCount > 0 ? [describeAngles(measured)] : []),
    ...(flags.verbose ? describeQuality(measured) : []),
    ...(report.cleaning && !isConverted ? describeCleaning(report.cleaning) : []),
    ...(hasBounds && report.met ? ['All bounds met'] : []),
    ...describeProblems(mesh, made).map(withFlagNames),
    ...(format === 'msh' ? describeGroups(mesh, flags.writing) : []),
  ];
}

function describeCleaning({ mergedPoints, largestMove }: CleaningReport): string[] {
  if (mergedPoints === 0 && largestMove === 0) return [];
  return [
    `Cleaning merged ${formatCount(mergedPoints, 'point')}, and moved nothing by more than ${formatSize(largestMove)}`,
  ];
}

/** A solver's input refers to these by number. */
function describeGroups(mesh: Mesh, options: MshOptions): string[] {
  const groups = mshGroups(mesh, options);
  const lines = DIMENSIONS.flatMap((kind, dimension) => {
    const own = groups.filter((group) => group.dimension === dimension);
    const listed = own.slice(0, MOST_GROUPS_LISTED).map(({ tag, name }) => `${tag} "${name}"`);
    const others = own.length > listed.length ? ` and ${own.length - listed.length} more` : '';
    return own.length > 0 ? [`${kind} groups: ${listed.join(', ')}${others}`] : [];
  }).reverse();
  if (new Set(groups.map(({ tag }) => tag)).size === groups.length) return lines;
  return [
    ...lines,
    'Groups share a number, which misleads solvers such as GetDP and scikit-fem: add --unique-tags for those.',
  ];
}
