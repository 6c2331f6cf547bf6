import { readdirSync } from 'node:fs';
import type fc from 'fast-check';

/** A family of generated cases, with its judge. */
export interface Trial<Case = unknown> {
  cases(): fc.Arbitrary<Case>;
  /** Each fault as "kind: details". With `reruns`, it may also take the time to repeat the case. */
  judge(testCase: Case, options: { reruns: boolean }): string[];
  /** The case as a test to paste. */
  asTest(testCase: Case, title: string): string;
}

/** Every family, by its name. Each module in `trials/` exports some as `trials`. */
export async function loadTrials(): Promise<Record<string, Trial>> {
  const folder = new URL('trials/', import.meta.url);
  const names = readdirSync(folder).filter((name) => name.endsWith('.js'));
  const modules = await Promise.all(names.sort().map((name) => import(new URL(name, folder).href)));
  return Object.assign({}, ...modules.map(({ trials }) => trials));
}
