import { type IcuSpec, scanIcu } from '../../display/scanIcu.ts';
import { markupOf } from './markupOf.ts';
import { type Fork, isFork, joinTexts, type Markup, type Notation, type Part } from './Part.ts';

const TYPES = new Map<string, Fork['type']>([
  ['plural', 'cardinal'],
  ['selectordinal', 'ordinal'],
]);

/** Any flavour of ICU. What it reads must parse. */
export function icuNotation(spec: IcuSpec): Notation {
  function read(text: string): Part[] {
    const message: Part[] = [];
    const open: { fork: Fork; isInBranch: boolean }[] = [];
    const add = (part: Part): unknown => (open.at(-1)?.fork.branches.at(-1)?.parts ?? message).push(part);
    for (const span of scanIcu(text, spec)) {
      const inner = open.at(-1);
      if (inner && !inner.isInBranch) {
        if (span.text.endsWith('}')) open.pop();
        else if (span.kind === 'structure') {
          inner.fork.branches.push({ selector: span.text.slice(0, -1).trim(), parts: [] });
          inner.isInBranch = true;
        }
      } else if (span.kind === 'text') add(unquote(span.text));
      else if (span.text === '#') {
        const { offset = 0 } = open.findLast(({ fork }) => fork.type !== 'select')?.fork ?? {};
        add({ ...markupOf(span), offset, meaning: `{${span.name}}` });
      } else if (span.kind !== 'structure') add(markupOf(span));
      else if (inner && span.text === '}') inner.isInBranch = false;
      else {
        const fork = forkOf(span.text);
        add(fork);
        open.push({ fork, isInBranch: false });
      }
    }
    return joinTexts(message);
  }

  /** `plural` is the one whose count `#` stands for here. */
  function print(parts: readonly Part[], plural: Fork | undefined, isNested: boolean): string {
    return joinTexts(parts)
      .map((part, index, all) => {
        if (typeof part === 'string')
          return escape(part, spec, { isCounted: !!plural, isLast: !isNested && index === all.length - 1 });
        if (!isFork(part)) return spell(part, plural);
        const inner = part.type === 'select' ? undefined : part;
        const branches = part.branches.map((it) => ` ${it.selector} {${print(it.parts, inner, true)}}`);
        return `${part.head}${branches.join('')}}`;
      })
      .join('');
  }

  return { read, print: (parts) => print(parts, undefined, false) };
}

function forkOf(head: string): Fork {
  const [name = '', keyword = '', rest = ''] = head.slice(1).split(',');
  const type = TYPES.get(keyword.trim()) ?? 'select';
  return {
    kind: 'fork',
    head,
    name: name.trim(),
    type,
    offset: Number(rest.split(':')[1] ?? 0),
    branches: [],
  };
}

/** A `#` that was carried into another choice has to name its count. */
function spell({ raw, name, offset }: Markup, plural: Fork | undefined): string {
  if (raw !== '#' || offset || (plural?.name === name && plural.offset === 0)) return raw;
  return `{${name}, number}`;
}

/** The scanner gives each quotation a span of its own. */
function unquote(span: string): string {
  if (span.length < 2) return span;
  if (span === "''" || span.startsWith('\\')) return span.slice(1);
  return /^'((?:[^']|'')*)/.exec(span)?.[1]?.replaceAll("''", "'") ?? span;
}

const doubled = (text: string): string => text.replaceAll("'", "''");

function escape(text: string, spec: IcuSpec, place: { isCounted: boolean; isLast: boolean }): string {
  if (spec.id === 'gen-l10n') return spec.usesEscaping ? doubled(text).replaceAll(/[{}]+/g, "'$&'") : text;
  if (spec.id === 'icu' && spec.hasLegacyEscapes) return text.replaceAll(/[{}]/g, '\\$&');
  const tag = spec.id === 'icu' && spec.tags ? String.raw`|<(?![\s\d=])` : '';
  // Lingui prints the count even for a quoted `#`. Left bare, it is refused when the text is read back.
  const sign = `(?:[{}${place.isCounted && spec.id !== 'lingui' ? '#' : ''}]${tag})`;
  return text.replaceAll(new RegExp(`(${sign}(?:${sign}|')*)|'+`, 'g'), (run, signs, at: number) => {
    if (signs) return `'${doubled(run)}'`;
    // An apostrophe within a word stays single, as people write it.
    const next = text.charAt(at + run.length);
    const isSafe = run.length === 1 && (next === '' ? place.isLast : !'{}<>#|'.includes(next));
    return isSafe ? run : doubled(run);
  });
}
