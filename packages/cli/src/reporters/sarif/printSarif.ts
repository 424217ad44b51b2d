import type { Context } from '../../context.ts';
import { folderForCi } from '../../git/folderInRepository.ts';
import { printStatus } from '../../terminal/status.ts';
import { counted, formatCount } from '../../terminal/wording.ts';
import { printJson } from '../json.ts';
import type { Result } from '../present.ts';
import { MAX_RESULTS, sarifLog } from './sarifLog.ts';

export async function printSarif({ command, root, document }: Result, context: Context): Promise<void> {
  const { findings } = document;
  if (findings.length > MAX_RESULTS) {
    const kept = `The log holds the worst ${formatCount(MAX_RESULTS)} of ${counted(findings.length, 'finding')}`;
    printStatus(context.stderr, 'warning', `${kept}, since GitHub takes no more. --format json has all.`);
  }
  printJson(sarifLog(findings, { command, folder: await folderForCi(root, context) }), context.stdout);
}
