#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { processContext } from './context.ts';
import { runCli } from './runCli.ts';

// V8 would grow its young generation to 128 MB, and a short run pays for touching all of it.
setFlagsFromString('--semi-space-growth-factor=1');

// process.exit() would cut off output that a pipe has not taken yet.
process.exitCode = await runCli(process.argv.slice(2), processContext());
