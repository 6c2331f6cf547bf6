const [COLUMNS, ROWS] = [241, 161];
const CELL_METRES = 25;
const PEAK_METRES = 900;
/** Each is a cone with a rounded top: its place and radius in cells, and its share of the peak's height. */
const HILLS = [
  { x: 92, y: 84, radius: 34, height: 1 },
  { x: 158, y: 66, radius: 25, height: 0.65 },
  { x: 192, y: 112, radius: 13, height: 0.4 },
];
/** The longest ridges, in cells. Each further scale halves their length and height. */
const RIDGE_LENGTH = 30;
const RIDGE_SCALES = 3;
/** The share of the peak's height that is under water. */
const SEA_LEVEL = 0.07;

/** An invented island in a flat sea, as an ESRI ASCII grid. */
export function islandGrid(): string {
  const header = `ncols ${COLUMNS}\nnrows ${ROWS}\nxllcenter 0\nyllcenter 0\ncellsize ${CELL_METRES}`;
  const rows = Array.from({ length: ROWS }, (_, y) =>
    Array.from({ length: COLUMNS }, (_, x) => heightAt(x, y).toFixed(1)).join(' '),
  );
  return `${header}\n${rows.join('\n')}\n`;
}

function heightAt(x: number, y: number): number {
  let hills = 0;
  for (const hill of HILLS) hills += hill.height * Math.exp(-((Math.hypot(x - hill.x, y - hill.y) / hill.radius) ** 2));
  return PEAK_METRES * Math.max(0, hills * ridgesAt(x, y) - SEA_LEVEL);
}

/** From 0 in a valley to 1 on a crest. Folding a wave at zero makes the crests sharp. */
function ridgesAt(x: number, y: number): number {
  let sum = 0;
  for (let scale = 1; scale <= RIDGE_SCALES; scale++) {
    const [u, v] = [x, y].map((cells) => (cells * 2 ** scale) / RIDGE_LENGTH + scale);
    sum += (1 - Math.abs(Math.sin(u + Math.sin(v)) * Math.cos(v - Math.sin(u)))) / 2 ** scale;
  }
  return sum;
}
