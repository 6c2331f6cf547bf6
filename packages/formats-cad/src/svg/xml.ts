import type { FileContent } from '@meshwright/formats';
import { fileError, quote } from '@meshwright/formats/internal';
import { SaxesParser } from 'saxes';
import { MAX_DEPTH, MAX_ITEMS, tooLarge } from '../limits.js';
import { gather, textOf } from '../text.js';

export interface SvgElement {
  /** Without the prefix `svg:`. Any other prefix marks it as foreign. */
  name: string;
  attributes: Record<string, string | undefined>;
  children: SvgElement[];
  line: number;
}

export interface SvgDocument {
  root: SvgElement;
  byId: Map<string, SvgElement>;
  styleSheet: string;
}

/** Illustrator names its namespaces by entities, which does no harm. */
const NAMESPACE = /^(?:xmlns(?::|$)|requiredExtensions$)/;

/** saxes reads no DTD, so it knows only XML's own five entities, and it fetches nothing. */
export function parseXml(content: FileContent, fileName: string): SvgDocument {
  const text = textOf(
    gather(content, fileName),
    fileName,
    (start) => /^<\?xml[^>]{0,200}encoding=["']([\w-]+)/.exec(start)?.[1],
  );
  const markup = text.trimStart();
  if (!markup.startsWith('<')) {
    throw fileError(fileName, undefined, 'this is not an SVG file: it does not start with "<".');
  }
  const blankLines = text.slice(0, text.length - markup.length).split('\n').length - 1;
  const parser = new SaxesParser();
  const line = (): number => parser.line + blankLines;
  const top: SvgElement = { name: '', attributes: {}, children: [], line: 0 };
  const open = [top];
  const byId = new Map<string, SvgElement>();
  let [styleSheet, count, hasEntity, tagLine] = ['', 0, false, 0];

  parser.on('error', ({ message }) => {
    if (message.endsWith('undefined entity.')) hasEntity = true;
    else throw fileError(fileName, line(), `this is not well-formed XML: ${quote(message.replace(/^\d+:\d+: /, ''))}`);
  });
  parser.on('opentagstart', () => {
    hasEntity = false;
    // The parser has read one character past the name.
    tagLine = line() - (parser.column === 0 ? 1 : 0);
  });
  parser.on('attribute', ({ name }) => {
    if (hasEntity && !NAMESPACE.test(name)) {
      throw fileError(
        fileName,
        line(),
        `the attribute ${quote(name)} uses an entity, and none is expanded. Save it as plain SVG.`,
      );
    }
    hasEntity = false;
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > MAX_DEPTH) throw tooLarge(fileName, `its elements are nested more than ${MAX_DEPTH} deep.`);
    if (++count > MAX_ITEMS) throw tooLarge(fileName, `it has more than ${MAX_ITEMS} elements.`);
    const element: SvgElement = { name: name.replace(/^svg:/, ''), attributes, children: [], line: tagLine };
    if (attributes.id !== undefined && !byId.has(attributes.id)) byId.set(attributes.id, element);
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => void open.pop());
  const addText = (piece: string): void => {
    if (open[open.length - 1].name === 'style') styleSheet += `${piece}\n`;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(markup).close();

  const [root] = top.children;
  if (root.name !== 'svg') {
    throw fileError(fileName, root.line, `this is not an SVG file: its root is ${quote(root.name)}.`);
  }
  return { root, byId, styleSheet };
}
