// Each kind of number has a type of its own. A plain number passes for any of them, as the typed arrays hold plain
// numbers, but one kind cannot be given for another.

declare const kind: unique symbol;

type Handle<Kind> = number & { readonly [kind]?: Kind };

/** A position in the store. The input's are reordered, so that neighbours in space are neighbours in memory. */
export type Vertex = Handle<'vertex'>;

/** What the caller knows a vertex by: its index in the input, or what `insertPoint` returned. */
export type PointId = Handle<'point'>;

/** A subsegment, seen from one of its two sides. `side ^ 1` is the other. */
export type Side = Handle<'side'>;

/** A straight chain of subsegments from corner to corner. */
export type Run = Handle<'run'>;

/** An input segment's row in the table of segments, or ADDED. */
export type Segment = Handle<'segment'>;

/** What is beyond an edge: its twin or, if negative, the complement of a subsegment's side. */
export type Link = number;
