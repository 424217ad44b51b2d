import type { Key } from './component.ts';
import { phrase } from './languages.ts';
import type { Random } from './Random.ts';

interface Tree {
  [name: string]: Tree | string;
}

const MISSING_SHARE = 0.01;
const BROKEN_SHARE = 0.005;

/** The end of each kind of message: as it should be, and with a fault. */
function endings(
  random: Random,
  locale: string,
  kind: Key['kind'],
): { right: string; wrong: string; rule: string } {
  const word = phrase(random, locale, 1);
  if (kind === 'rich') return { right: `<b>${word}</b>`, wrong: word, rule: 'tag-mismatch' };
  const rule = 'placeholder-mismatch';
  if (kind === 'arguments') return { right: '{name} ({total})', wrong: '{nom} ({total})', rule };
  const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions();
  const branches = pluralCategories.map((category) => `${category} {# ${word}}`).join(' ');
  return { right: `{count, plural, ${branches}}`, wrong: `{anzahl, plural, ${branches}}`, rule };
}

/** A locale's messages. Of a translation's, 1% are missing and 0.5% are empty or broken. */
export function writeMessages(
  random: Random,
  locale: string,
  keys: Key[],
): { messages: Tree; faults: string[] } {
  const messages: Tree = {};
  const faults: string[] = [];
  for (const { path, kind, words, isOrphan } of keys) {
    const roll = locale === 'en' || isOrphan ? 1 : random.next();
    if (roll < MISSING_SHARE) {
      faults.push(`missing-keys ${path} ${locale}`);
      continue;
    }
    const isBroken = roll < MISSING_SHARE + BROKEN_SHARE;
    const start = phrase(random, locale, words);
    const ending = kind === 'plain' ? undefined : endings(random, locale, kind);
    if (isBroken) faults.push(`${ending?.rule ?? 'empty-translation'} ${path} ${locale}`);

    const names = path.split('.');
    const group = names.slice(0, -1).reduce((tree, name) => (tree[name] ??= {}) as Tree, messages);
    const right = ending ? `${start} ${ending.right}` : start;
    const wrong = ending ? `${start} ${ending.wrong}` : '';
    group[names.at(-1) ?? ''] = isBroken ? wrong : right;
  }
  return { messages, faults };
}
