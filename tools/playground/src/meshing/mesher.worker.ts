import { type MeshOptions, statistics } from 'meshwright';
import type { FileLayer, FileSource } from '../sources/source.js';
import { boundsOf } from '../view/camera.js';
import { messageOf } from '../words.js';
import type { Job, Reply } from './job.js';
import { LayerReader, type Parsed } from './layer-reader.js';
import { distributionsOf } from './measures.js';
import { meshAtStage } from './stages.js';
import { subjectOf } from './subject.js';
import { survey } from './survey.js';

const PROGRESS_INTERVAL_MS = 100;

const reader = new LayerReader();
const reply = (message: Reply): void => postMessage(message);

addEventListener('message', async ({ data }: MessageEvent<Job>) => {
  try {
    reply(await run(data));
  } catch (error) {
    reply({ kind: 'error', message: messageOf(error) });
  }
});

async function run({ source, settings, stage }: Job): Promise<Reply> {
  const read = (layer: FileLayer): Promise<Parsed> => reader.read(layer, source as FileSource, settings.tolerance);
  if (source.kind === 'files' && !source.survey) return survey(source, source.layers.map(read));
  const subject = await subjectOf(source, read);
  const start = performance.now();
  const made = await meshAtStage(subject, settings, stage, progressReporter());
  const milliseconds = performance.now() - start;
  return {
    ...made,
    kind: 'result',
    sourceId: source.id,
    stage,
    settings,
    milliseconds,
    statistics: statistics(made.mesh),
    bounds: boundsOf(made.mesh.points),
    distributions: distributionsOf(made.mesh),
    labels: Float64Array.from(new Set(made.mesh.labels)).sort(),
  };
}

function progressReporter(): MeshOptions['onProgress'] {
  let reportedAt = performance.now();
  return ({ triangles }) => {
    if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = performance.now();
    reply({ kind: 'progress', triangles });
  };
}
