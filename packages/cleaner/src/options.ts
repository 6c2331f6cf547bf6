import { checkKeys, checkOption } from '@meshwright/mesh-data/internal';

export interface CleanOptions {
  /** What is nearer than this is the same. Afterwards no vertex is within half of it of another, or of a segment. */
  tolerance?: number;
  /** Outlines and break lines lose vertices while they stay within this distance. */
  simplify?: number;
}

export function checkCleanOptions(options: CleanOptions): void {
  const names = ['tolerance', 'simplify'] as const;
  checkKeys(options, 'the options', names, 'option');
  for (const name of names) {
    const value = options[name] as number;
    checkOption(name, value, Number.isFinite(value) && value >= 0, 'a finite distance, 0 or more');
  }
}
