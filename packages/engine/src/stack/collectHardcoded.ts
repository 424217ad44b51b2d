import { mayBeForDevelopers } from '../discovery/pathKinds.ts';
import type { AppResult } from '../doctor/checkApp.ts';
import type { HardcodedText } from '../scanners/facts.ts';
import { joinPath } from '../sources/paths.ts';
import { roleOf } from '../strings/read/usages/roleOf.ts';
import type { Holder } from '../strings/read/usages/Surroundings.ts';
import type { TermDocument, TextBlock } from '../terms/types.ts';
import { wordingOfLiteral } from './plainWording.ts';
import { textRoleOf } from './textRoleOf.ts';

const HOLDER_KINDS: Partial<Record<HardcodedText['rule'], Holder['kind']>> = {
  'hardcoded-jsx': 'element',
  'hardcoded-attribute': 'attribute',
  'hardcoded-template': 'call',
  'hardcoded-constant': 'property',
};

/** The texts that the code rules found: a document per source file. */
export function collectHardcoded(results: readonly AppResult[], folder: string): TermDocument[] {
  // By offset, as the apps of a workspace may share a file.
  const files = new Map<string, Map<number, TextBlock>>();
  for (const { rule, at } of results.flatMap(({ problems }) => problems)) {
    if (!('module' in at) || mayBeForDevelopers(at.module.path)) continue;
    const found = at.module.hardcoded.find((it) => it.offset === at.offset && it.rule === rule);
    // The branch of a locale ternary may be in any language.
    const kind = found && HOLDER_KINDS[found.rule];
    const text = kind && wordingOfLiteral(found.text);
    if (!text) continue;
    const blocks = files.get(at.module.path) ?? new Map<number, TextBlock>();
    const role = textRoleOf([roleOf([{ kind, name: found.holder }])]);
    files.set(at.module.path, blocks.set(at.offset, { role, text }));
  }
  return Array.from(files, ([path, blocks]) => ({
    source: joinPath(folder, path),
    blocks: [...blocks].toSorted(([a], [b]) => a - b).map(([, block]) => block),
  }));
}
