import type { HardcodedText } from '../facts.ts';
import { hasWords, readsAsProse } from '../userFacing.ts';
import type { TokenList } from './TokenList.ts';

const TEXT_WIDGET = /^(?:Selectable|AutoSize)?Text$/;
const TEXT_PARAMETER = /^(?:tooltip|semantics?Label|(?:label|hint|helper|error|help|confirm|cancel)Text)$/;

/** A string that is given straight to `Text` or to a parameter that Flutter shows. */
export function findDartText(list: TokenList, index: number): HardcodedText | undefined {
  const first = list.tokens[index];
  const holder = list.name(index - 2);
  const isChild = list.sign(index - 1) === '(' && TEXT_WIDGET.test(holder);
  const isParameter =
    list.sign(index - 1) === ':' && TEXT_PARAMETER.test(holder) && /^[(,]$/.test(list.sign(index - 3));
  if (!first || (!isChild && !isParameter)) return undefined;

  // Adjacent strings are one.
  let text = '';
  let at = index;
  for (; list.tokens[at]?.kind === 'string'; at++) text += list.tokens[at]?.text;
  // In `'Save'.tr()`, the string is a key.
  if (!/^[,)+]$/.test(list.sign(at))) return undefined;
  text = text.trim().replaceAll(/\s+/g, ' ');
  if (!(isChild ? hasWords : readsAsProse)(text)) return undefined;
  return { rule: isChild ? 'hardcoded-jsx' : 'hardcoded-attribute', text, holder, offset: first.start };
}
