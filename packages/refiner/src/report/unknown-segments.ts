import { warnOfItems } from '@meshwright/mesh-data/internal';
import type { Store } from '@meshwright/triangle-edge/internal';

const CODE = 'unknown-segment';

/** It is no error, as cleaning or an earlier carving may have removed a segment that the caller rightly lists. */
export function warnOfUnknownSegments({ subsegments: { segments }, report }: Store, listed: readonly number[]): void {
  const unknown = new Set(listed);
  for (let segment = 0; segment < segments.count; segment++) unknown.delete(segments.source(segment));
  if (report.warnings.some(({ code }) => code === CODE)) return;
  warnOfItems(report.warnings, CODE, '`keepSegments` lists segments that the mesh does not have', [...unknown], String);
}
