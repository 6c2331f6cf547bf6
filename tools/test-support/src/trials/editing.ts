import { printerFor } from '../cases/case-source.js';
import { EDIT_CASES, type EditCase } from '../editing/edit-cases.js';
import { faultsOfEdits } from '../editing/faults-of-edits.js';
import type { Trial } from '../trial.js';

export { faultsOfEdits };

const asTest = printerFor('faultsOfEdits');

export const trials: Record<string, Trial<EditCase>> = Object.fromEntries(
  Object.entries(EDIT_CASES).map(([name, cases]) => [name, { cases: () => cases, judge: faultsOfEdits, asTest }]),
);
