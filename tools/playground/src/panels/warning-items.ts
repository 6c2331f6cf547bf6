/** A warning ends with its items, as in "Points are unused: point 3, point 8 and 5 more." */
const LISTING = /^(.*): (.*?)(?: and (\d+) more)?\.$/s;
/** Not the comma within a position. */
const SEPARATOR = /, (?![^(]*\))/;

/** The message for each of a warning's places, with that place's item alone. One that lists no such items stays whole. */
export function messagePerPlace(message: string, placeCount: number): string[] {
  const [, lead, list = '', unnamed = 0] = LISTING.exec(message) ?? [];
  const items = list.split(SEPARATOR);
  if (placeCount < 2 || items.length !== placeCount) return new Array<string>(placeCount).fill(message);
  return items.map((item) => `${lead}: ${item} and ${placeCount - 1 + Number(unnamed)} more.`);
}
