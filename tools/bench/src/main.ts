import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { Argument, Command } from 'commander';
import type { Effort } from './measure.js';
import { cleaning } from './sections/cleaning.js';
import { cliffs } from './sections/cliffs.js';
import { cold } from './sections/cold.js';
import { editing } from './sections/editing.js';
import { even } from './sections/even.js';
import { growth, huge } from './sections/growth.js';
import { peers } from './sections/peers.js';
import { placements } from './sections/placements.js';
import { pool } from './sections/pool.js';
import { queues } from './sections/queues.js';
import { terrain } from './sections/terrain.js';

const USUAL_SECTIONS = { peers, cold, queues, placements, growth, even, cliffs, editing, cleaning, terrain, pool };
const SECTIONS = { ...USUAL_SECTIONS, huge };

const FULL: Effort = { scale: 1, rounds: 7, milliseconds: 1500 };
const SMOKE: Effort = { scale: 0.01, rounds: 1, milliseconds: 0 };

await new Command('pnpm bench')
  .description('Measure Meshwright, and print Markdown tables.')
  .addArgument(
    new Argument('[sections...]', 'what to measure; "huge" makes 50 million triangles')
      .choices(Object.keys(SECTIONS))
      .default(Object.keys(USUAL_SECTIONS), 'all but "huge"'),
  )
  .option('--smoke', 'only check that the sections run, on small inputs')
  .action(async (sections: (keyof typeof SECTIONS)[], { smoke }) => {
    const memory = Math.round(totalmem() / 2 ** 30);
    console.log(
      `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory} GiB, ${type()}, Node ${process.version}\n`,
    );
    if (smoke) console.log('A smoke run: these figures mean nothing.\n');
    for (const section of sections) await SECTIONS[section](smoke ? SMOKE : FULL);
  })
  .parseAsync();
