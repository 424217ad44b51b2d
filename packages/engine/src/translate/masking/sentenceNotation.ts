import { parseMarked, printMarked } from '../marked.ts';
import type { Item } from '../types.ts';
import { isFork, type Notation } from './Part.ts';

/** A sentence comes marked. It is masked again, for the names and addresses in its text. */
export function sentenceNotation({ marks }: Pick<Item, 'marks'>): Notation {
  return {
    read: (text) =>
      parseMarked(text).map((token) => {
        if (typeof token === 'string') return token;
        const kind = token.kind === 'empty' ? 'placeholder' : token.kind;
        return { kind, raw: printMarked([token]), name: token.id, meaning: marks?.[token.id] };
      }),
    print: (parts) =>
      parts
        .map((part) => (typeof part === 'string' ? printMarked([part]) : isFork(part) ? '' : part.raw))
        .join(''),
  };
}
