// Node, browsers and workers all have it, but the ECMAScript typings do not.
declare const TextEncoder: new () => { encode(text: string): Uint8Array<ArrayBuffer> };

export function utf8(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(text);
}

/** Without anything that could end a line, or that XML has no way at all to write. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\uFFFE\uFFFF]/gu, ' ');
}

/** For an element's text, or an attribute in double quotes. */
export function escapeXml(text: string): string {
  return oneLine(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
