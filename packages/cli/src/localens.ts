#!/usr/bin/env node
import { processContext } from './context.ts';
import { runCli } from './runCli.ts';

// process.exit() would cut off output that a pipe has not taken yet.
process.exitCode = await runCli(process.argv.slice(2), processContext());
