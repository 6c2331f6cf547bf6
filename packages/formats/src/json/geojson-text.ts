import type { FileContent } from '../parsed-file.js';
import { JsonNode, readText, syntaxError, type JsonFile } from './json-node.js';
import { tokens } from './locate.js';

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
