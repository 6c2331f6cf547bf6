export type MeshErrorCode =
  | 'invalid-input'
  | 'invalid-coordinate'
  | 'invalid-index'
  | 'length-mismatch'
  | 'unsupported-scale'
  | 'unknown-option'
  | 'invalid-option'
  | 'invalid-mesh'
  | 'invalid-queue'
  | 'stage-order'
  | 'outside-domain'
  | 'invalid-edit'
  | 'too-large'
  | 'worker-failed'
  | 'invalid-file'
  | 'unsupported-format';

/** What Meshwright throws at bad input. The code is stable; the message names the item and the fix. */
export class MeshError extends Error {
  override readonly name = 'MeshError';
  readonly code: MeshErrorCode;

  constructor(code: MeshErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
