import { readFileSync } from 'node:fs';
import { CommandError, fileError } from '../command-error.js';
import { findDestination } from '../files/destination.js';
import { findWithExtension, stemOf } from '../files/input-files.js';
import type { Output } from '../files/write-outputs.js';
import type { Made } from './job.js';

/** Other kinds of file that find their system in the .prj of the same name. */
const SHARERS = ['shp', 'asc', 'csv', 'xyz', 'txt'];

/** The .prj file to write beside a .2dm file, unless the system is unknown or the right one is there already. */
export async function prjBeside(name: string, made: Made, warnings: string[]): Promise<Output[]> {
  const stem = stemOf(name);
  const existing = findWithExtension(stem, 'prj');
  const wkt = made.wkt ?? (await wktOf(made.crs));
  if (wkt === undefined) {
    if (made.crs) warnings.push('Warning: no .prj was written, as this coordinate system has no known WKT form.');
    else if (existing) {
      warnings.push(`Warning: the mesh has no known coordinate system, but ${existing} will pass for it.`);
    }
    return [];
  }
  if (existing && textOf(existing) === wkt) return [];
  const sharer = existing && SHARERS.map((extension) => findWithExtension(stem, extension)).find(Boolean);
  if (sharer) {
    throw new CommandError(
      `${name} needs its own .prj, but ${existing} gives ${sharer} another system. Choose another name.`,
    );
  }
  return [{ destination: findDestination(existing ?? `${stem}.prj`), chunks: [wkt] }];
}

async function wktOf(crs: Made['crs']): Promise<string | undefined> {
  if (typeof crs !== 'object') return undefined;
  const { readSystem, systemName } = await import('@meshwright/formats-gis/internal');
  const definition = systemName(crs);
  return definition && (await readSystem(definition)).wkt;
}

function textOf(name: string): string {
  try {
    return readFileSync(name, 'utf8').trim();
  } catch (error) {
    throw fileError('read', name, error);
  }
}
