interface Elements {
  any: HTMLElement;
  button: HTMLButtonElement;
  details: HTMLDetailsElement;
  dialog: HTMLDialogElement;
  fieldset: HTMLFieldSetElement;
  input: HTMLInputElement;
  select: HTMLSelectElement;
  template: HTMLTemplateElement;
}

export function byId<Tag extends keyof Elements = 'any'>(id: string, tag?: Tag): Elements[Tag] {
  return find(document, `${tag ?? ''}#${id}`);
}

export function find<Found extends Element = HTMLElement>(parent: ParentNode, selector: string): Found {
  const found = parent.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

/** Strings become text nodes, so nothing from a user's file is ever read as markup. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function fromTemplate(id: string): HTMLElement {
  return find(document.importNode(byId(id, 'template').content, true), '*');
}

/** Shows or hides a control, with the label around it. */
export function showField(id: string, isShown: boolean): void {
  find(document, `label:has(> #${id})`).hidden = !isShown;
}

export function addOptions(select: HTMLSelectElement, labels: Record<string, string>): void {
  select.append(...Object.entries(labels).map(([value, label]) => new Option(label, value)));
}

/** Undefined for an empty field, and NaN for one that holds no number. */
export function readNumber(input: HTMLInputElement): number | undefined {
  return input.value === '' && !input.validity.badInput ? undefined : input.valueAsNumber;
}

/** Leaves the text alone if it already means the number, as "1." does while "1.5" is being typed. */
export function showNumber(input: HTMLInputElement, value: number | undefined): void {
  if (!Object.is(readNumber(input), value)) input.value = String(value ?? '');
}

/** Listens to a group of radio buttons, and returns the function that sets it. */
export function connectRadios<Value extends string>(id: string, choose: (value: Value) => void): (to: Value) => void {
  const group = byId(id, 'fieldset');
  group.addEventListener('change', ({ target }) => choose((target as HTMLInputElement).value as Value));
  return (value) => {
    find<HTMLInputElement>(group, `[value="${value}"]`).checked = true;
  };
}
