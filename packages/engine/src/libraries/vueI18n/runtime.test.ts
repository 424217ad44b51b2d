import {
  compile,
  createCoreContext,
  fallbackWithLocaleChain,
  resolveValue,
  translate,
} from '@intlify/core-base';
import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { createVueI18nSyntax } from '../../syntaxes/vueI18n.ts';
import { findingsOf } from '../../testing/projects.ts';

/** Undefined if the runtime throws. */
function show(de: object, args: unknown[]) {
  const logs = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')].map((spy) =>
    spy.mockImplementation(() => {}),
  );
  const context = createCoreContext({
    locale: 'de',
    messages: { de } as never,
    messageCompiler: compile,
    messageResolver: resolveValue,
    localeFallbacker: fallbackWithLocaleChain,
    missingWarn: false,
    fallbackWarn: false,
    warnHtmlMessage: false,
  });
  try {
    return Reflect.apply(translate, undefined, [context, 'k', ...args]) as string;
  } catch {
    return undefined;
  } finally {
    for (const log of logs) log.mockRestore();
  }
}

// Each case is a source message, its translation, and the arguments of the call. Every value shows as 7.
it.each<[string, string, unknown[]]>([
  ['Hi {name}', 'Hallo { name }', [{ name: 7 }]],
  ['Hi {name}', 'Hallo {nom}', [{ name: 7 }]],
  ['Hi {name}', 'Hallo {näme}', [{ name: 7 }]],
  ['Hi {name}', 'Hallo {{name}}', [{ name: 7 }]],
  ['Hi {name}', 'Hallo {name', [{ name: 7 }]],
  ['Hi {name}', 'Hallo {name}}', [{ name: 7 }]],
  ['Hi {name}', "L'ami '{name}'", [{ name: 7 }]],
  ['Hi {name}', '<a href="/{name}">Hallo', [{ name: 7 }]],
  ['Hi {name}', '{name} an me@example.com', [{ name: 7 }]],
  ['Hi {name}', "{name} an me{'@'}example.com", [{ name: 7 }]],
  ['Hi {name}', '{name} @:other hier', [{ name: 7 }]],
  ['Hi {name}', '{name} @:other!', [{ name: 7 }]],
  ['Hi {name}', "{name} @.upper:{'other'}!", [{ name: 7 }]],
  ['Hi {name}', '{name} @.shout:other', [{ name: 7 }]],
  ['Hi {0}', 'Hallo {0}', [[7]]],
  ['Hi {0}', 'Hallo {1}', [[7]]],
  ['{n} day | {n} days', '{count} Tag | {count} Tage', [7]],
  ['{n} day | {n} days', '{n} Tage', [7]],
  ['{n} day | {n} days', '{n} Tag | | {n} Tage', [7]],
  ['{n} day | {n} days', '{count} Tag | {count} Tage', [{ n: 7 }]],
  ['{0} day | {0} days', '{n} Tag | {n} Tage', [[7], 7]],
  ['{0} day | {0} days', '{0} Tag | {0} Tage', [7, { list: [7] }]],
])('finds an error exactly if the runtime breaks: %j as %j with %j', async (source, translation, args) => {
  const de = { k: translation, other: 'dort' };
  const findings = await findingsOf({
    'package.json': { dependencies: { 'vue-i18n': '^11' } },
    'locales/en.json': { k: source, other: 'there' },
    'locales/de.json': de,
    'main.ts': `import { createI18n } from 'vue-i18n'; createI18n({}).global.t('k', ${JSON.stringify(args).slice(1, -1)})`,
  });
  const shown = show(de, args);
  const isBroken = !shown?.includes('7') || /other|[{}]/i.test(shown);
  expect(findings.some((finding) => finding.startsWith('error'))).toBe(isBroken);
});

it('rejects exactly the messages that the runtime throws on', () => {
  const syntax = createVueI18nSyntax({ isLegacy: false, ruledLocales: [] });
  const pieces = fc.constantFrom(
    'a',
    ' ',
    '{',
    '}',
    '{a}',
    '{0}',
    "{'@'}",
    "'",
    '@',
    '@:b ',
    '%',
    '<b>',
    '\\',
    '.',
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 6 }), (parts) => {
      const k = parts.join('');
      expect(Array.isArray(syntax.parse(k))).toBe(show({ k, b: 'B' }, [{ a: 1 }]) !== undefined);
    }),
    { seed: 1, numRuns: 500 },
  );
});
