// The libraries that come without types, as far as they are used here.

declare module 'shpjs' {
  export function parseShp(shp: Uint8Array): ({ type: string; coordinates: unknown } | null)[];
  export function parseDbf(dbf: DataView, encoding: string): Record<string, unknown>[];
}

declare module 'wkt-parser' {
  export default function parseWkt(wkt: string): Record<string, unknown>;
}

declare module '@esri/proj-codes/*.json' {
  const lists: Record<string, { wkid: number; latestWkid: number; name: string; wkt: string; authority: string }[]>;
  export = lists;
}

// Node, browsers and workers all have it, but the ECMAScript typings do not.
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };
