import type { FileContent } from '../parsed-file.js';
import { decode } from './decode.js';
import { fileError } from './messages.js';

export const LINE_BREAK = /\r\n|\r|\n/;
export const MAX_LINE_LENGTH = 1 << 24;
const DOS_END_OF_FILE = '\x1a';

/** Hands out the lines of a file while holding only a small piece of it. */
export class LineReader {
  /** Of the line last returned, from 1. */
  lineNumber = 0;
  private readonly pieces: Generator<string>;
  private lines: string[] = [];
  private nextIndex = 0;
  private unfinishedLine = '';
  private endedInCarriageReturn = false;

  constructor(
    content: FileContent,
    readonly fileName: string,
  ) {
    this.pieces = decode(content, fileName);
  }

  next(): string | undefined {
    while (this.nextIndex === this.lines.length) {
      if (!this.refill()) return undefined;
    }
    this.lineNumber++;
    return this.lines[this.nextIndex++];
  }

  /** Lets the source of the chunks release its file, even if reading stopped early. */
  close(): void {
    this.pieces.return(undefined);
  }

  private refill(): boolean {
    const piece = this.pieces.next();
    this.nextIndex = 0;
    if (piece.done) {
      const last = this.unfinishedLine.replace(DOS_END_OF_FILE, '');
      this.lines = last === '' ? [] : [last];
      this.unfinishedLine = '';
      return last !== '';
    }
    // Byte-order marks also turn up inside files that were joined together.
    let text = piece.value.replaceAll('\uFEFF', '');
    if (this.endedInCarriageReturn && text.startsWith('\n')) text = text.slice(1);
    if (piece.value !== '') this.endedInCarriageReturn = text.endsWith('\r');
    this.lines = text.split(LINE_BREAK);
    this.lines[0] = this.unfinishedLine + this.lines[0];
    this.unfinishedLine = this.lines.pop() ?? '';
    if (this.unfinishedLine.length > MAX_LINE_LENGTH) {
      throw fileError(this.fileName, this.lineNumber + 1, 'the line is too long for this to be a table of numbers.');
    }
    return true;
  }
}

export function readLines<T>(content: FileContent, fileName: string, read: (lines: LineReader) => T): T {
  const lines = new LineReader(content, fileName);
  try {
    return read(lines);
  } finally {
    lines.close();
  }
}
