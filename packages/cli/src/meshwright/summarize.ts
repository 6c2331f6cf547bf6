import { mshGroups } from '@meshwright/formats/internal';
import { statistics, type CleaningReport, type Mesh, type MeshStatistics, type MshOptions } from 'meshwright';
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
/** A mesh of this many times the triangles that its size asks for comes as a surprise, unless it is small anyway. */
const SURPRISING_FACTOR = 5;
const FEW_TRIANGLES = 10_000;

export function summarize(made: Made, flags: Flags, format: OutputFormat | undefined): string[] {
  const { mesh, finished, notes = [] } = made;
  const isConverted = finished === 'converted';
  const { report } = mesh;
  const measured = statistics(mesh);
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
    ...(report.met && measured.triangleCount > 0 && hasBounds(made, flags) ? ['All bounds met'] : []),
    ...describeExcess(made, measured, flags),
    ...describeProblems(mesh, made).map(withFlagNames),
    ...(format === 'msh' ? describeGroups(mesh, flags.writing) : []),
  ];
}

function hasBounds({ options }: Made, { meshing, mapping, triangleAreas }: Flags): boolean {
  const { size, sizes, growth, minAngle, maxAngle, maxArea, maxEdgeLength, conforming } = { ...options, ...meshing };
  const { sizeNear, sizeBy, maxError } = mapping;
  const ofSize = [size, sizes, growth, sizeNear, sizeBy, maxArea, maxEdgeLength, triangleAreas];
  return [...ofSize, minAngle, maxAngle, conforming].some(Boolean) || maxError !== undefined;
}

function describeCleaning({ mergedPoints, removedPoints, largestMove }: CleaningReport): string[] {
  const deeds = [
    ...(mergedPoints > 0 ? [`merged ${formatCount(mergedPoints, 'point')}`] : []),
    ...(removedPoints > 0 ? [`simplified ${formatCount(removedPoints, 'point')} away`] : []),
  ];
  if (deeds.length === 0 && largestMove === 0) return [];
  const done = deeds.length > 0 ? `${deeds.join(', ')}, and ` : '';
  return [`Cleaning ${done}moved nothing by more than ${formatSize(largestMove)}`];
}

/** Says why there are far more triangles than `--size` suggests, unless another flag or a warning shows that the user knows. */
function describeExcess({ mesh, finished }: Made, { area, triangleCount }: MeshStatistics, flags: Flags): string[] {
  const { size, simplify, growth, maxArea, maxEdgeLength } = flags.meshing;
  const isKnown =
    [simplify, growth, maxArea, maxEdgeLength, flags.mapping.maxError].some((value) => value !== undefined) ||
    mesh.report.warnings.some(({ code }) => code === 'oversized-mesh');
  if (typeof size !== 'number' || finished || isKnown) return [];
  const asked = Math.round(area / ((Math.sqrt(3) / 4) * size ** 2));
  // A size beyond the whole domain is a mistake of unit.
  if (asked === 0 || triangleCount < Math.max(FEW_TRIANGLES, SURPRISING_FACTOR * asked)) return [];
  const about = formatCount(Number(asked.toPrecision(2)), 'triangle');
  // Simplifying leaves curves as they are.
  const remedy = mesh.curves?.length ? '--growth 0.5' : '--simplify, or --growth 0.5';
  return [`--size alone asks for about ${about}; the rest follow finer detail. For fewer, give ${remedy}.`];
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
