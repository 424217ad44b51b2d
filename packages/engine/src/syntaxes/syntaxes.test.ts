import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import * as fc from 'fast-check';
import { createInstance } from 'i18next';
import { describe, expect, it } from 'vitest';
import { createI18nextSyntax } from './i18next.ts';
import { createIcuSyntax } from './icu.ts';
import { readMessage, visibleText } from './Message.ts';

const textOf = (...pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });

describe('ICU', () => {
  const icu = createIcuSyntax({ tags: true });

  it('agrees with the full parser, whichever path a message takes', () => {
    fc.assert(
      fc.property(textOf('a', ' ', '{x}', '{y}', '{', '}', "'", '#', '<', '>'), (text) => {
        let expected: string[] | undefined;
        try {
          const elements = parse(text).flatMap((element) =>
            element.type === TYPE.argument ? element.value : [],
          );
          expected = [...new Set(elements)];
        } catch {
          expected = undefined;
        }
        const { problem, parts } = readMessage(text, icu);
        expect(problem ? undefined : parts.arguments).toEqual(expected);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  it('lists what a nested message needs and prints', () => {
    const { parts, nodes } = readMessage(
      '{g, select, other {<b>{n, plural, one {a day} other {# long days}}</b>}}',
      icu,
    );
    expect(parts).toMatchObject({ arguments: ['g', 'n'], printed: ['n'], tags: ['b'] });
    expect(visibleText(nodes)).toBe(' long days');
  });
});

describe('i18next', () => {
  const syntax = createI18nextSyntax({});

  it('finds the arguments that the runtime fills', async () => {
    const i18n = createInstance();
    await i18n.init({ lng: 'en' });
    fc.assert(
      fc.property(
        textOf('a', ' ', '{{x}}', '{{ y }}', '{{- z}}', '<b>', '</b>', '<a href="{{x}}">'),
        (text) => {
          const shown = i18n.t('absent', { defaultValue: text, x: 'X', y: 'Y', z: 'Z' });
          const filled = new Set(shown.match(/[XYZ]/g)?.map((letter) => letter.toLowerCase()));
          expect(new Set(readMessage(text, syntax).parts.arguments)).toEqual(filled);
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  it('takes only paired or self-closing names for tags', () => {
    const { parts } = readMessage('<0>Use</0> <camera name><br> or <i><b>x</i> 1 < 2', syntax);
    expect(parts).toMatchObject({ tags: ['0', 'br', 'i'], strayTags: ['camera', 'b'] });
  });

  it('accepts braces that are no placeholder', () => {
    expect(readMessage('Send {"a": {"b": 1}} or {id}', syntax).problem).toBeUndefined();
  });
});
