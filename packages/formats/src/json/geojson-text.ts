import { MeshError } from '@meshwright/mesh-data';
import type { FileContent } from '../parsed-file.js';
import { MAX_STRING_LENGTH } from '../text/chunks.js';
import { decode } from '../text/decode.js';
import { LINE_BREAK } from '../text/lines.js';
import { fileError, quote } from '../text/messages.js';
import { JsonNode, type JsonFile } from './json-node.js';
import { lineAt, tokens, walkJson } from './locate.js';

/** How much of the text at a syntax error is shown. */
const EXCERPT_LENGTH = 20;
/** Starts each record of a GeoJSON text sequence (RFC 8142). */
const RECORD_SEPARATOR = '\x1e';
/** What Python and GDAL write for a missing value, though JSON has no such words. */
const NOT_FINITE = /^-?(?:NaN|Infinity)$/;

/**
 * Parses JSON, with two allowances for GeoJSON as programs write it. NaN and Infinity are read as null, which is refused
 * wherever a number is needed. A sequence of objects is read as one collection of features.
 */
export function parseGeoJson(content: FileContent, fileName: string): JsonNode {
  const file: JsonFile = { fileName, text: readText(content, fileName) };
  try {
    return new JsonNode(JSON.parse(file.text), file);
  } catch {
    return parseMended({ fileName, text: mend(file.text) });
  }
}

function parseMended(file: JsonFile): JsonNode {
  try {
    return new JsonNode(JSON.parse(file.text), file);
  } catch {
    throw syntaxError(file);
  }
}

/** Adds no line and removes none, so that messages name the right one. */
function mend(original: string): string {
  const text = original.replaceAll(RECORD_SEPARATOR, ' ');
  const pieces: string[] = [];
  let copied = 0;
  let depth = 0;
  let hasType = false;
  let isSequence = false;
  for (const [token, offset] of tokens(text)) {
    const startsRecord = token === '{' && depth === 0 && hasType;
    if (startsRecord || NOT_FINITE.test(token)) {
      pieces.push(text.slice(copied, offset), startsRecord ? ',{' : 'null');
      copied = offset + token.length;
    }
    isSequence ||= startsRecord;
    hasType ||= depth === 1 && token === '"type"';
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
  }
  const mended = pieces.join('') + text.slice(copied);
  // A last record that was cut short must not be closed by these brackets.
  return isSequence ? `{"type":"FeatureCollection","features":[${mended}${depth === 0 ? ']}' : ''}` : mended;
}

function readText(content: FileContent, fileName: string): string {
  let text = '';
  for (const piece of decode(content, fileName)) {
    if (text.length + piece.length > MAX_STRING_LENGTH) {
      throw new MeshError('too-large', `${fileName}: JSON is read up to 512 MiB. Use Triangle's files for more.`);
    }
    text += piece;
  }
  return text.replace(/^\uFEFF+/, '');
}

function syntaxError({ fileName, text }: JsonFile): MeshError {
  if (text.trim() === '') return fileError(fileName, 1, 'the file is empty.');
  const { offset, expected } = walkJson(text);
  const [rest] = text.slice(offset, offset + EXCERPT_LENGTH).split(LINE_BREAK);
  const found = offset >= text.trimEnd().length ? 'the file ends' : `found ${quote(rest)}`;
  // In some legacy code pages, half of a character can look like a backslash.
  const advice = rest.includes('\uFFFD') ? ' Save the file as UTF-8.' : '';
  return fileError(
    fileName,
    lineAt(text, offset),
    `this is not valid JSON: expected ${expected}, but ${found}.${advice}`,
  );
}
