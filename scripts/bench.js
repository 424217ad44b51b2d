import { ensureCliBuilt } from './setup/ensureBuilt.js';
import { ensureInstalled } from './setup/ensureInstalled.js';
import { runNode } from './setup/runNode.js';
import { runStep } from './setup/runStep.js';

await ensureInstalled();
await ensureCliBuilt();
await runStep('Installing the tools to compare with', ['npm', 'ci', '--prefix', 'bench/peers', '--no-audit']);
process.exitCode = await runNode(['bench/doctor.ts']);
