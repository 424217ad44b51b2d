import type { Plan } from '../../api/releases.ts';
import { counted, shortList } from '../../terminal/wording.ts';
import { type BlockStyle, changeBlock, statusLines } from '../terminal/blocks.ts';
import { header, stack } from '../terminal/frame.ts';
import { totalOf } from './describeRelease.ts';
import { heldBlock } from './heldBlock.ts';
import { languageTable } from './languageTable.ts';

export function renderPlan(
  { project, plan, dryRun }: { project: string; plan: Plan; dryRun: boolean },
  style: BlockStyle,
): string[] {
  const { languages, removedLanguages, liveNumber, heldBack } = plan;
  const base = liveNumber === null ? 'the first release' : `compared with release ${liveNumber}`;
  const changes = plan.changes.map(({ key, language, before, after }) => ({
    key,
    locale: language,
    before,
    after,
  }));
  const total = totalOf(languages, 'added') + totalOf(languages, 'changed') + totalOf(languages, 'removed');
  const removed = `No longer served: ${shortList(removedLanguages, 20)}.`;
  const blocks = stack([
    header(
      dryRun ? 'publish --dry-run' : 'publish',
      project,
      [`${counted(languages.length, 'language')} · ${base}`],
      style,
    ),
    languageTable(languages, style),
    removedLanguages.length > 0 ? statusLines('warning', removed, style) : [],
    changeBlock(changes, total, { ...style, dryRun }),
    heldBlock(heldBack, totalOf(languages, 'heldBack'), style),
  ]);
  return [...blocks, ''];
}
