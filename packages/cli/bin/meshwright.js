#!/usr/bin/env node
// Not built, so that a package manager can link the command before dist exists.
import { main } from '../dist/meshwright/main.js';

await main();
