/** A system in Esri's list, which holds the EPSG systems as the WKT that .prj files use. */
export interface Entry {
  wkid: number;
  latestWkid: number;
  name: string;
  wkt: string;
  authority: string;
}

type Kind = 'geographic' | 'projected' | 'vertical';

/** The list is large, so it is loaded only for a code or a datum that is not known without it. */
async function lists(): Promise<Record<Kind, Entry[]>> {
  return (await import('./registry-lists.cjs')).default;
}

export async function findByCode(
  code: number,
  kinds: Kind[] = ['projected', 'geographic'],
): Promise<Entry | undefined> {
  const byKind = await lists();
  const all = kinds.flatMap((kind) => byKind[kind]);
  return all.find(({ wkid }) => wkid === code) ?? all.find(({ latestWkid }) => latestWkid === code);
}

/** The code of the first geographic system on a datum. */
export async function findDatum(name: string): Promise<number | undefined> {
  const wanted = plainName(name);
  return (await lists()).geographic.find(({ wkt }) => plainName(/DATUM\["([^"]*)/.exec(wkt)?.[1] ?? '') === wanted)
    ?.latestWkid;
}

/** A name without what Esri and the OGC spell differently. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/^d_|[^a-z0-9+]/g, '');
}
