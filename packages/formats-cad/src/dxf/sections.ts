import type { FileContent } from '@meshwright/formats';
import { encodingOfCodePage, fileError, quote } from '@meshwright/formats/internal';
import { gather, textOf } from '../text.js';
import { BINARY_SENTINEL, binaryToText } from './binary.js';
import { Code, Flag } from './codes.js';
import { type DxfRecord, recordsOf } from './records.js';

export interface Block {
  header: DxfRecord;
  entities: DxfRecord[];
}

/** Names are in lower case, as CAD programs take no notice of it. */
export interface Sections {
  hiddenLayers: Set<string>;
  blocks: Map<string, Block>;
  entities: DxfRecord[];
}

const DWG_SIGNATURE = /^AC10\d\d\0/;

export function readSections(content: FileContent, fileName: string): Sections {
  const sections: Sections = { hiddenLayers: new Set(), blocks: new Map(), entities: [] };
  let section: string | undefined;
  let list: DxfRecord[] | undefined;
  let hasSection = false;
  for (const record of recordsOf(dxfText(content, fileName), fileName)) {
    const name = (): string => (record.text(Code.name) ?? '').toLowerCase();
    if (record.type === 'SECTION' || record.type === 'ENDSEC') {
      section = record.type === 'SECTION' ? name().toUpperCase() : undefined;
      list = section === 'ENTITIES' ? sections.entities : undefined;
      hasSection = true;
    } else if (section === 'TABLES' && record.type === 'LAYER') {
      const isHidden = record.number(Code.color, 0) < 0 || record.number(Code.flags, 0) & Flag.frozenLayer;
      if (isHidden) sections.hiddenLayers.add(name());
    } else if (section === 'BLOCKS' && record.type === 'BLOCK') {
      sections.blocks.set(name(), { header: record, entities: (list = []) });
    } else if (section === 'BLOCKS' && record.type === 'ENDBLK') list = undefined;
    else if (list) addEntity(list, record);
  }
  if (!hasSection) throw fileError(fileName, undefined, 'this is not a DXF file: it has no SECTION.');
  if (section !== undefined) {
    throw fileError(fileName, undefined, `the file is cut short within the section ${quote(section)}.`);
  }
  return sections;
}

function addEntity(list: DxfRecord[], record: DxfRecord): void {
  const last = list.at(-1);
  if (record.type === 'VERTEX' && last?.type === 'POLYLINE') last.vertices.push(record);
  else if (record.type !== 'SEQEND') list.push(record);
}

function dxfText(content: FileContent, fileName: string): string {
  const given = gather(content, fileName);
  const start = given.slice(0, BINARY_SENTINEL.length);
  const head = typeof start === 'string' ? start : String.fromCharCode(...start);
  if (DWG_SIGNATURE.test(head)) throw fileError(fileName, undefined, 'this is a DWG file. Save it as DXF.');
  if (head !== BINARY_SENTINEL) return textOf(given, fileName, codePageOf);
  if (typeof given === 'string') {
    throw fileError(fileName, undefined, 'this is a binary DXF. Pass its bytes, not a string.');
  }
  return textOf(binaryToText(given, fileName), fileName, codePageOf);
}

function codePageOf(text: string): string | undefined {
  const page = /\$DWGCODEPAGE\s{1,8}3\s{1,8}ANSI_(\d+)/i.exec(text)?.[1];
  return page && encodingOfCodePage(page);
}
