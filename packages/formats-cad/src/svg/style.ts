import type { SvgElement } from './xml.js';

const INHERITED = ['fill', 'fill-rule', 'fill-opacity', 'stroke', 'visibility'] as const;
const OWN = ['display', 'opacity', 'clip-path', 'mask', 'transform'] as const;
const PROPERTIES: readonly string[] = [...INHERITED, ...OWN];

/** The properties that decide what is drawn. */
export type Style = Partial<Record<(typeof INHERITED | typeof OWN)[number], string>>;

/** An element's name, or `*`, and then any classes and ids. */
const SIMPLE_SELECTOR = /^(?:[\w-]+|\*)?(?:[.#][\w-]+)*$/;
/** Each outweighs any number of the next that a selector is likely to have. */
const SPECIFICITY: Record<string, number> = { '#': 10_000, '.': 100 };

/** For one name, class or id. It bounds the work per element. */
const MOST_RULES = 100;

interface Rule {
  /** Such as `rect`, `.part` and `#plate`. */
  parts: string[];
  specificity: number;
  order: number;
  style: Style;
}

/** The rules of a style sheet that select by name, class and id, which is what drawing programs write. */
export class StyleSheet {
  /** How many selectors of other kinds set a property that matters. */
  unreadRules = 0;
  /** By the last part of their selectors. */
  private readonly rules = new Map<string, Rule[]>();
  private readonly cache = new Map<SvgElement, Style>();

  constructor(text: string) {
    for (const [order, block] of withoutComments(text).split('}').entries()) {
      const [selectors, declarations = '', ...nested] = block.split('{');
      const style = parseDeclarations(nested.at(-1) ?? declarations);
      if (Object.keys(style).length === 0) continue;
      for (const selector of selectors.slice(selectors.lastIndexOf(';') + 1).split(',')) {
        this.add(selector.trim(), order, style);
      }
    }
  }

  styleOf(element: SvgElement, parent: Style): Style {
    const own = this.cache.get(element) ?? this.ownStyleOf(element);
    this.cache.set(element, own);
    const style = { ...own };
    for (const name of INHERITED) {
      if (style[name] === undefined || style[name] === 'inherit') style[name] = parent[name];
    }
    return style;
  }

  private add(selector: string, order: number, style: Style): void {
    if (selector === '' || !SIMPLE_SELECTOR.test(selector)) {
      this.unreadRules++;
      return;
    }
    const parts = selector.split(/(?=[.#])/);
    const specificity = parts.reduce((sum, part) => sum + (SPECIFICITY[part[0]] ?? (part === '*' ? 0 : 1)), 0);
    const key = parts[parts.length - 1];
    const rules = this.rules.get(key) ?? [];
    if (rules.length < MOST_RULES) rules.push({ parts, specificity, order, style });
    else this.unreadRules++;
    this.rules.set(key, rules);
  }

  /** Attributes give way to rules, and rules to the `style` attribute. */
  private ownStyleOf({ name, attributes }: SvgElement): Style {
    const classes = attributes.class?.trim().split(/\s+/) ?? [];
    const names = new Set(['*', name, `#${attributes.id ?? ''}`, ...classes.map((each) => `.${each}`)]);
    const rules = [...names]
      .flatMap((key) => this.rules.get(key) ?? [])
      .filter(({ parts }) => parts.every((part) => names.has(part)));
    const style: Record<string, string> = {};
    for (const property of PROPERTIES) {
      if (attributes[property]) style[property] = attributes[property].trim().toLowerCase();
    }
    for (const rule of rules.sort((a, b) => a.specificity - b.specificity || a.order - b.order)) {
      Object.assign(style, rule.style);
    }
    return Object.assign(style, parseDeclarations(withoutComments(attributes.style ?? '')));
  }
}

function parseDeclarations(text: string): Style {
  const pairs = text
    .toLowerCase()
    .split(';')
    .map((each) =>
      each
        .replace('!important', '')
        .split(':', 2)
        .map((side) => side.trim()),
    );
  return Object.fromEntries(pairs.filter(([name, value]) => value && PROPERTIES.includes(name)));
}

function withoutComments(text: string): string {
  return text.replace(/\/\*[^]*?(?:\*\/|$)/g, '');
}
