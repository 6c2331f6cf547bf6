import type { MeshReport, UnmetCounts } from '@meshwright/mesh-data';
import { emptyReport } from '@meshwright/mesh-data/internal';
import { type Edge, firstEdge, next, previous, type Store } from '@meshwright/triangle-edge/internal';
import type { Bounds } from '../bounds/bounds.js';
import type { Encroachment } from '../bounds/encroachment.js';
import { Flaw } from '../bounds/flaws.js';
import { Measures } from '../bounds/measures.js';
import { isReason, REASONS, Tag } from '../loop/tags.js';

/** Whether the tags of a stage say by now which triangles passed the local bounds. */
export interface Inspection {
  readonly isQueueing: boolean;
}

/** Says which triangles miss a bound that was asked for, and why, whenever the report is read. */
export class Verdict {
  /** The revision of the store that the report is known to be true of. */
  private revision = -1;
  /** Of the stage at work, or of the one that threw. */
  private inspection: Inspection | undefined = undefined;
  private tagsRevision = -1;
  /** Why each triangle was left bad, by its corners, as edits overwrite the tags. */
  private readonly reasons = new Map<string, Tag>();
  private readonly triangle: Measures;

  /** `conformity` is given if no subsegment may be encroached. */
  constructor(
    private readonly store: Store,
    private readonly bounds: Bounds,
    private readonly conformity: Encroachment | undefined,
  ) {
    this.triangle = new Measures(store);
    store.verdict = this;
  }

  /** For a stage that starts work. */
  open(inspection?: Inspection): void {
    this.revision = -1;
    this.tagsRevision = this.store.revision;
    this.inspection = inspection;
  }

  /** For a stage that has ended, and has left every bad triangle tagged. */
  close(): void {
    const { store, reasons } = this;
    if (reasons.size > 0) reasons.clear();
    if (isAllGood(store)) setVerdict(store.report, emptyReport().unmet, []);
    else {
      this.record((edge) => {
        const tag = store.tag(edge);
        if (tag === Tag.Good) return tag;
        if (!isReason(tag) || tag === Tag.Budget) return Tag.Budget;
        reasons.set(this.keyOf(edge), tag);
        return tag;
      });
    }
    this.revision = store.revision;
    this.tagsRevision = -1;
    this.inspection = undefined;
  }

  /** Tags each triangle by judging it. Those that an earlier verdict had reasons for keep them. */
  tagAnew(earlier: Verdict | undefined): void {
    const { store } = this;
    for (const [key, reason] of earlier?.reasons ?? []) this.reasons.set(key, reason);
    for (let triangle = 0; triangle < store.triangleCount; triangle++) {
      const edge = firstEdge(triangle);
      if (!store.isReal(edge)) continue;
      store.setTag(edge, this.isBad(edge) ? this.reasonFor(edge) : Tag.Good);
    }
  }

  /** A triangle that did not conform can be mended from beyond its subsegment, with no change to itself. */
  untagConforming(): void {
    const { store } = this;
    if (!this.conformity) return;
    for (let triangle = 0; triangle < store.triangleCount; triangle++) {
      const edge = firstEdge(triangle);
      if (store.isReal(edge) && store.tag(edge) !== Tag.Good && !this.isBad(edge)) store.setTag(edge, Tag.Good);
    }
  }

  /** Brings the store's report up to date. */
  update(): void {
    const { store } = this;
    if (this.revision === store.revision) return;
    if (this.tagsRevision === store.revision || store.isBusy) return this.judgeUnfinished();
    this.bounds.sizes.readZones();
    // The caller's functions may read the triangulation meanwhile, but not change it. Nothing here throws.
    store.isBusy = true;
    this.record((edge) => this.judgeEdited(edge));
    store.isBusy = false;
    this.revision = store.revision;
  }

  /**
   * Calls none of the caller's functions, as one of them is running or has thrown. Triangles that they have yet to see
   * are listed only if the report would otherwise claim that every bound is met.
   */
  private judgeUnfinished(): void {
    const { store } = this;
    const { hasLocalBounds } = this.bounds.sizes;
    const hasInspected = this.tagsRevision === store.revision && this.inspection?.isQueueing;
    const isUnseen = (edge: Edge): boolean => !hasInspected || store.tag(edge) === Tag.Uninspected;
    this.record((edge) => {
      const tag = isUnseen(edge) ? Tag.Good : store.tag(edge);
      if (isReason(tag)) return tag;
      return tag !== Tag.Good || this.missesPlainBound(edge) ? Tag.Budget : Tag.Good;
    });
    if (store.report.met && hasLocalBounds) this.record((edge) => (isUnseen(edge) ? Tag.Budget : Tag.Good));
  }

  private judgeEdited(edge: Edge): Tag {
    return this.missesPlainBound(edge) || this.missesLocalBound() ? this.reasonFor(edge) : Tag.Good;
  }

  /** A bad triangle that an edit made has had no refinement spent on it, so its reason is the budget. */
  private reasonFor(edge: Edge): Tag {
    return this.reasons.get(this.keyOf(edge)) ?? Tag.Budget;
  }

  private isBad(edge: Edge): boolean {
    return this.missesPlainBound(edge) || this.bounds.sizes.flawOf(this.triangle) !== Flaw.None;
  }

  /** Loads the triangle. */
  private missesPlainBound(edge: Edge): boolean {
    const { bounds, triangle, conformity } = this;
    triangle.load(edge);
    if ((bounds.shapeFlawsOf(triangle) | bounds.sizes.plainFlawOf(triangle)) !== Flaw.None) return true;
    if (!conformity) return false;
    return [edge, next(edge), previous(edge)].some((side) => conformity.spoilsConformity(side));
  }

  private missesLocalBound(): boolean {
    try {
      return this.bounds.sizes.flawOf(this.triangle) !== Flaw.None;
    } catch {
      // Reading a mesh must not fail, and a triangle that a bound cannot judge has not met it.
      return true;
    }
  }

  private record(judge: (edge: Edge) => Tag): void {
    const { store } = this;
    const { unmet, unmetTriangles } = emptyReport();
    for (let triangle = 0, index = 0; triangle < store.triangleCount; triangle++) {
      if (!store.isReal(firstEdge(triangle))) continue;
      const reason = judge(firstEdge(triangle));
      if (reason !== Tag.Good) {
        unmet[REASONS[~reason]]++;
        unmetTriangles.push(index);
      }
      index++;
    }
    setVerdict(store.report, unmet, unmetTriangles);
  }

  private keyOf(edge: Edge): string {
    return `${this.store.origin(edge)} ${this.store.destination(edge)} ${this.store.apex(edge)}`;
  }
}

function isAllGood(store: Store): boolean {
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    if (store.tag(firstEdge(triangle)) !== Tag.Good) return false;
  }
  return true;
}

/** With no bounds, every triangle meets them. */
export function dropVerdict(store: Store): void {
  store.verdict = undefined;
  if (!store.report.met) setVerdict(store.report, emptyReport().unmet, []);
}

function setVerdict(report: MeshReport, unmet: UnmetCounts, unmetTriangles: number[]): void {
  report.met = unmetTriangles.length === 0;
  report.unmet = unmet;
  report.unmetTriangles = unmetTriangles;
}
