import { existsSync, readFileSync } from 'node:fs';
import { type Layer, type RasterLayer, readLayer } from '@meshwright/formats-gis';

export function fixture(name: string) {
  const url = new URL(`fixtures/${name}`, import.meta.url);
  return existsSync(url) ? new Uint8Array(readFileSync(url)) : undefined;
}

/** Reads a fixture with its companions. `changes` replaces or, with undefined, removes some of them. */
export function open<T = Layer>(name: string, changes: Record<string, Uint8Array | string | undefined> = {}) {
  const [stem, own] = name.split('.');
  const part = (extension: string) => (extension in changes ? changes[extension] : fixture(`${stem}.${extension}`));
  const companion = (extension: string) => {
    const content = part(extension);
    return content === undefined ? undefined : { content };
  };
  return readLayer(part(own) ?? '', { fileName: name, companion }) as Promise<T>;
}

export const openRaster = open<RasterLayer>;

export const bytesOf = (name: string) => fixture(name) as Uint8Array;
