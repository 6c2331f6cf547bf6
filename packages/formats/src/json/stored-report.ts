import type { CleaningReport, MeshReport, MeshWarning, UnmetCounts } from '@meshwright/mesh-data';
import { emptyReport } from '@meshwright/mesh-data/internal';
import type { JsonNode } from './json-node.js';
import { MAX_INT32, optional, withLength } from './stored-lists.js';
import { readFields } from './stored-objects.js';

export function storedReport(report: JsonNode, triangleCount: number): MeshReport {
  const stored = readFields<MeshReport>(
    report,
    {
      met: (node) => node.boolean(),
      unmet: unmetCounts,
      unmetTriangles: (node) => node.integers(0, triangleCount - 1),
      steinerPoints: count,
      warnings: (node) => node.items().map(warning),
      cleaning,
    },
    ['met'],
  );
  return { ...emptyReport(), ...stored };
}

function count(node: JsonNode): number {
  return node.integer(0, MAX_INT32);
}

function unmetCounts(node: JsonNode): UnmetCounts {
  const { unmet } = emptyReport();
  for (const reason of Object.keys(unmet) as (keyof UnmetCounts)[]) {
    unmet[reason] = optional(node.field(reason), count) ?? 0;
  }
  return unmet;
}

function warning(node: JsonNode): MeshWarning {
  const text = (field: JsonNode): string => field.string();
  const place = (item: JsonNode): [number, number] => withLength(item, 2).numbers() as [number, number];
  const where = (list: JsonNode): [number, number][] => list.items().map(place);
  return readFields<MeshWarning>(node, { code: text, message: text, where }, ['code', 'message']);
}

function cleaning(node: JsonNode): CleaningReport {
  const stored = Object.keys(node.object()).map((name) => [name, node.field(name).number()]);
  return {
    ...Object.fromEntries(stored),
    mergedPoints: count(node.field('mergedPoints')),
    largestMove: node.field('largestMove').number(),
  };
}
