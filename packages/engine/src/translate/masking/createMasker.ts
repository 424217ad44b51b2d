import { splitFields } from '../../display/splitFields.ts';
import type { CompiledGlossary } from '../../glossary/compileGlossary.ts';
import { readMessage } from '../../syntaxes/Message.ts';
import type { MessageNode, Syntax } from '../../syntaxes/Syntax.ts';
import type { Item, ItemResult, Languages } from '../types.ts';
import { adaptForks } from './adaptForks.ts';
import { hoistForks } from './hoistForks.ts';
import { type Masked, maskParts } from './maskParts.ts';
import { notationOf } from './notationOf.ts';
import { markupIn, type Part } from './Part.ts';
import { sentenceNotation } from './sentenceNotation.ts';
import { splitMessages } from './splitMessages.ts';

export type Masker = (item: Item) => Masked<ItemResult> | { problems: string[] };

const MAX_LENGTH = 100_000;
const MAX_CHOICES = 50;
const MAX_NESTED_PLURALS = 3;

export function createMasker(syntax: Syntax, languages: Languages, glossary?: CompiledGlossary): Masker {
  const notation = notationOf(syntax);
  return (item) => {
    const obstacle = findObstacle(item, syntax);
    if (obstacle) return { problems: [obstacle] };
    if (item.kind === 'sentence') {
      const { read, print } = sentenceNotation(item);
      const { segments, restore } = maskParts(read(item.source), { item, glossary, form: undefined });
      return { segments, restore: (translationOf) => ({ text: print(restore(translationOf)) }) };
    }

    const { branches, join } = splitMessages(item, syntax, notation, languages);
    const messages = branches.map(({ parts, form }) =>
      maskParts(hoistForks(adaptForks(parts, syntax, languages)), { item, glossary, form }),
    );
    return {
      segments: messages.flatMap(({ segments }) => segments),
      restore(translationOf) {
        const texts: string[] = [];
        for (const message of messages) {
          const parts = message.restore(translationOf);
          const text = notation.print(parts);
          if (outlineOf(notation.read(text)) !== outlineOf(parts)) return { problems: [UNWRITABLE] };
          texts.push(text);
        }
        return { text: join(texts) };
      },
    };
  };
}

const UNWRITABLE =
  'The translation has signs that the message would read as a placeholder, a tag or a plural form, or it reorders values that have no names.';

/** All but the wording. */
function outlineOf(parts: readonly Part[]): string {
  const forks = parts.flatMap((part) =>
    typeof part === 'object' && part.kind === 'fork' ? part.branches.length : [],
  );
  return JSON.stringify([forks, markupIn(parts).map(({ kind, name }) => [kind, name])]);
}

function findObstacle({ kind, source, isJson }: Item, syntax: Syntax): string | undefined {
  if (source.length > MAX_LENGTH) return `The source has more than ${MAX_LENGTH} characters. Split it up.`;
  if (kind === 'sentence') return undefined;
  for (const text of isJson ? (splitFields(source, { isJson })?.texts ?? []) : [source]) {
    const { problem, parts, nodes } = readMessage(text, syntax);
    if (problem) return `The source cannot be formatted: ${problem.reason}. Mend it first.`;
    if (parts.choices.length > MAX_CHOICES || pluralDepthOf(nodes) > MAX_NESTED_PLURALS)
      return `The source has more than ${MAX_CHOICES} choices, or nests more than ${MAX_NESTED_PLURALS} plurals. Split it up.`;
  }
  return undefined;
}

/** Each level multiplies the segments by the target language's forms. */
function pluralDepthOf(nodes: readonly MessageNode[]): number {
  return nodes.reduce((deepest: number, node) => {
    if (typeof node === 'string') return deepest;
    if (node.kind === 'tag') return Math.max(deepest, pluralDepthOf(node.children));
    if (node.kind !== 'choice') return deepest;
    return Math.max(
      deepest,
      Number(node.type !== 'select') + pluralDepthOf([...node.branches.values()].flat()),
    );
  }, 0);
}
