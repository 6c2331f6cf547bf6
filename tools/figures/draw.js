// Draws the manual's pictures with the library itself. Run by `pnpm figures`.

import { writeFile } from 'node:fs/promises';
import { coastline, countryPolygons } from '@meshwright/test-support/shapes';
import { angleBucketQueue, fifoQueue, joinChunks, mesh, shortestEdgeQueue, writeSvg } from 'meshwright';

const PANEL_WIDTH = 400;
const CAPTION_HEIGHT = 52;
const CAPTION_STYLE = 'font-family="sans-serif" font-size="19" text-anchor="middle"';
const ireland = { rings: [coastline('Ireland', '50m')] };

await save('iceland.svg', picture(mesh({ polygons: countryPolygons('Iceland', '50m') }, { minAngle: 33 }), 760));
await save(
  'placements.svg',
  sideBySide(['circumcenter', 'off-center', 'optimal'].map((placement) => [placement, { placement }])),
);
await save(
  'queues.svg',
  sideBySide(
    Object.entries({ fifoQueue, angleBucketQueue, shortestEdgeQueue }).map(([name, queue]) => [
      name,
      { queue, placement: 'off-center' },
    ]),
  ),
);

function picture(result, width) {
  return joinChunks(writeSvg(result, { colorBy: 'none', width }));
}

function sideBySide(choices) {
  const panels = choices.map(([name, options]) => {
    const result = mesh(ireland, { minAngle: 33, ...options });
    const svg = picture(result, PANEL_WIDTH);
    return {
      caption: `${name}: ${result.labels.length.toLocaleString('en')} triangles`,
      svg: svg.slice(svg.indexOf('<svg')),
    };
  });
  const height = Number(/ height="([\d.]+)"/.exec(panels[0].svg)[1]) + CAPTION_HEIGHT;
  const groups = panels.map(
    ({ caption, svg }, i) =>
      `<g transform="translate(${i * PANEL_WIDTH})">${svg}<text x="${PANEL_WIDTH / 2}" y="${height - 20}" ${CAPTION_STYLE}>${caption}</text></g>`,
  );
  const size = `width="${panels.length * PANEL_WIDTH}" height="${height}" viewBox="0 0 ${panels.length * PANEL_WIDTH} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}><rect width="100%" height="100%" fill="#fff"/>\n${groups.join('\n')}</svg>\n`;
}

async function save(name, text) {
  await writeFile(new URL(`../../docs/images/${name}`, import.meta.url), text);
}
