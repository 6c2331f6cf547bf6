import { quote } from '@meshwright/formats/internal';
import type { Drawing } from '../drawing.js';
import type { Nesting } from '../limits.js';
import type { SvgDocument, SvgElement } from './xml.js';

export const GROUPS = ['svg', 'g', 'a', 'switch'];

/** Of path data, and of any other attribute, towards the limit on curves and elements. */
const CHARACTERS_PER_CURVE = 16;

/** What a `use` refers to. */
export function targetOf({ attributes }: SvgElement, { byId }: SvgDocument): SvgElement | undefined {
  const reference = (attributes.href ?? attributes['xlink:href'] ?? '').trim();
  return reference.startsWith('#') ? byId.get(reference.slice(1)) : undefined;
}

/** Which elements draw which others. */
export function nestingOf(document: SvgDocument, drawing: Drawing): Nesting<SvgElement> {
  return {
    weightOf,
    partsOf(element) {
      if (GROUPS.includes(element.name) || element.name === 'symbol') return element.children;
      const target = element.name === 'use' && targetOf(element, document);
      return target ? [target] : [];
    },
    copiesOf: () => 1,
    refuseCycle({ line, name, attributes }) {
      throw drawing.error(line, `a "use" puts ${quote(attributes.id ?? name)} inside itself.`);
    },
  };
}

/** Each copy reads the attributes anew, so long ones count for more. */
function weightOf({ attributes }: SvgElement): number {
  let weight = 1;
  for (const [name, value = ''] of Object.entries(attributes)) {
    if (!name.endsWith('href')) weight += Math.floor(value.length / CHARACTERS_PER_CURVE);
  }
  return weight;
}
