export function asBytes(content: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  // Unlike instanceof, this also knows a buffer from another frame.
  const isBuffer = Object.prototype.toString.call(content) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(content as ArrayBuffer) : undefined;
}

export function concatenated(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}
