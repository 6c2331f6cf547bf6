import { formatOfFileName, readableFormats, writableFormats } from 'meshwright';

/** These are told apart by their first bytes, as are the zip and gzip files that hold them. */
const MAP_FORMATS = ['shp', 'tif', 'asc'] as const;

export const INPUT_FORMATS = [...readableFormats, 'dxf', 'svg', ...MAP_FORMATS] as const;
export const OUTPUT_FORMATS = [...writableFormats, 'glb'] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export function isDrawing(format: InputFormat): format is 'dxf' | 'svg' {
  return format === 'dxf' || format === 'svg';
}

export function isMapFormat(format: InputFormat): format is (typeof MAP_FORMATS)[number] {
  return MAP_FORMATS.some((mapFormat) => mapFormat === format);
}

/** The one of these formats that an extension stands for, in any case, and with or without its dot. */
export function formatAmong<Format extends string>(formats: readonly Format[], extension: string): Format | undefined {
  const bare = extension.slice(extension.lastIndexOf('.') + 1).toLowerCase();
  const name = formatOfFileName(bare) ?? bare;
  return formats.find((format) => format === name);
}
