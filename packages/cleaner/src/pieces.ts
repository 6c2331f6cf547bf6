/** The pieces of all segments in their order, each from where the one before it ends. */
export interface Pieces {
  /** Per segment, and one more: its first piece. */
  starts: Int32Array;
  /** Two vertices per piece. */
  ends: Int32Array;
  /** Per piece: its edge. */
  edges: Int32Array;
  edgeCount: number;
}

/** The pieces with the new ends that `endsOf` gives them, and without those for which it gives none. */
export function mapPieces(pieces: Pieces, endsOf: (piece: number) => readonly number[] | undefined): Pieces {
  const starts = new Int32Array(pieces.starts.length);
  const ends = new Int32Array(pieces.ends.length);
  const edges = new Int32Array(pieces.edges.length);
  let count = 0;
  for (let segment = 0; segment + 1 < starts.length; starts[++segment] = count) {
    for (let piece = pieces.starts[segment]; piece < pieces.starts[segment + 1]; piece++) {
      const pair = endsOf(piece);
      if (!pair) continue;
      ends[2 * count] = pair[0];
      ends[2 * count + 1] = pair[1];
      edges[count++] = pieces.edges[piece];
    }
  }
  return { ...pieces, starts, ends: ends.subarray(0, 2 * count), edges: edges.subarray(0, count) };
}
