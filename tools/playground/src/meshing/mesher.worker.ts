import { type AnyFormatWriteOptions, type ParsedFile, statistics } from 'meshwright';
import { boundsOf } from '../view/camera.js';
import { messageOf } from '../words.js';
import { binAngles } from './angle-bins.js';
import type { Job, Reply, Result } from './job.js';
import { SourceReader } from './source-reader.js';
import { meshAtStage } from './stages.js';

const PROGRESS_INTERVAL_MS = 100;

const reader = new SourceReader();
const reply = (message: Reply): void => postMessage(message);

addEventListener('message', async ({ data }: MessageEvent<Job>) => {
  try {
    reply(await run(data));
  } catch (error) {
    reply({ kind: 'error', message: messageOf(error) });
  }
});

async function run({ source, settings, stage }: Job): Promise<Result> {
  const parsed = await reader.read(source);
  const start = performance.now();
  let reportedAt = start;
  const mesh = meshAtStage(parsed, settings, stage, ({ triangles }) => {
    if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = performance.now();
    reply({ kind: 'progress', triangles });
  });
  const milliseconds = performance.now() - start;
  return {
    kind: 'result',
    sourceId: source.id,
    sourceKind: parsed.kind,
    stage,
    settings,
    mesh,
    writeOptions: writeOptionsOf(parsed),
    warnings: [...parsed.warnings, ...mesh.report.warnings],
    milliseconds,
    statistics: statistics(mesh),
    bounds: boundsOf(mesh.points),
    ...binAngles(mesh),
    labels: Float64Array.from(new Set(mesh.labels)).sort(),
  };
}

function writeOptionsOf(parsed: ParsedFile): AnyFormatWriteOptions {
  const { holes, regions } = parsed.kind === 'mesh' ? parsed : parsed.input;
  return { holes, regions, firstNumber: parsed.firstNumber, crs: parsed.kind === 'input' ? parsed.crs : undefined };
}
