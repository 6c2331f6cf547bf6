import { writeFile } from 'node:fs/promises';
import { joinChunks, writeSvg } from 'meshwright';

const CAPTION_HEIGHT = 52;
const CAPTION_STYLE = 'font-family="sans-serif" font-size="19" text-anchor="middle"';

/** Saves meshes side by side in docs/images, each over its name and its count of triangles. */
export async function savePanels(file, meshesByName, { width = 400, colorBy = 'none' } = {}) {
  const panels = Object.entries(meshesByName).map(([name, result]) => {
    const text = joinChunks(writeSvg(result, { colorBy, width }));
    return [`${name}: ${result.labels.length.toLocaleString('en')} triangles`, text.slice(text.indexOf('<svg'))];
  });
  const height = CAPTION_HEIGHT + Math.max(...panels.map(([, svg]) => / height="([\d.]+)"/.exec(svg)[1]));
  const total = panels.length * width;
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${total}" height="${height}" viewBox="0 0 ${total} ${height}">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...panels.map(([caption, svg], i) => {
      const label = `<text x="${width / 2}" y="${height - 20}" ${CAPTION_STYLE}>${caption}</text>`;
      return `<g transform="translate(${i * width})">${svg}${label}</g>`;
    }),
    '</svg>\n',
  ];
  await writeFile(new URL(`../../docs/images/${file}`, import.meta.url), lines.join('\n'));
}
