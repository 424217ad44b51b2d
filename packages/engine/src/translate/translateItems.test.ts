import { describe, expect, test } from 'vitest';
import { compileGlossary } from '../glossary/compileGlossary.ts';
import { loadSyntax } from '../syntaxes/loadSyntax.ts';
import { findPair } from './apertium/findPair.ts';
import { createApertium, findApertium, overHtml } from './apertium/index.ts';
import { runApertium, runApertiumOn } from './apertium/runApertium.ts';
import { countWords, createProblemFinder, type FinishedItem, pseudoEngine, translateItems } from './index.ts';
import { engineOf, ICU, identity, message, optionsOf, translateWith } from './testing/translateWith.ts';

const term = { definition: '', doNotTranslate: false, caseSensitive: false, translations: {} };
const glossary = compileGlossary(
  [
    { ...term, term: 'Acme', doNotTranslate: true },
    { ...term, term: 'folder', translations: { de: { approved: 'Ordner', prohibited: [] } } },
  ],
  'en',
);

describe('checks', () => {
  test.each([
    ['Hallo <g1>du <g2>da</g2></g1>', 'leaves out <x3/> ({name})'],
    ['Hallo <g1>du <g2>da</g2></g1> <x3/> <x4/>', 'invents <x4/>'],
    ['Hallo <g1>du <g2>da</g2></g1> <x3/> <x3/>', 'repeats <x3/>'],
    ['Hallo <g1>du <g2>da</g1></g2> <x3/>', 'does not nest'],
    ['Hallo <g1>du <g2></g2></g1> da <x3/>', 'nothing between <g2>'],
    ['Hallo <g1>du <g2>da</g2></g1> <x3/> <img src=a>', 'adds the tag <img>'],
    ['Hallo\0 <g1>du <g2>da</g2></g1> <x3/>', 'control character'],
    ['Hallo <g1>du <g2>da</g2></g1> <x3/> https://evil.test', 'has the address'],
    [' ', 'is empty'],
  ])('%j is tried again with the finding, and then reported', async (reply, finding) => {
    const engine = engineOf(() => reply);
    const problems = await translateWith('Hi <a>you <b>there</b></a> {name}', engine);
    expect(String(problems)).toContain(finding);
    expect(engine.calls.flat().map(({ rejected }) => rejected)).toEqual([
      undefined,
      { text: reply, problems },
    ]);
  });

  test('a text that is too long gets a second try', async () => {
    const engine = engineOf(({ rejected }) => (rejected ? 'Sichern' : 'Abspeichern'));
    expect(await translateWith(message('Save', { context: { maxLength: 8 } }), engine)).toBe('Sichern');
  });

  test('a missed term is worth one more try, but no refusal', async () => {
    const engine = engineOf(({ rejected }) => (rejected ? '' : 'Neue Mappe'));
    expect(await translateWith('New folder', engine, ICU, { glossary })).toBe('Neue Mappe');
    expect(engine.calls[1]?.[0]?.rejected?.problems).toEqual([expect.stringContaining('Ordner')]);
  });

  test('an engine without feedback gets the runs between the marks', async () => {
    const engine = engineOf(({ text }) => text.replaceAll(/<.*?>/g, '').toUpperCase(), {
      takesFeedback: false,
    });
    expect(await translateWith('Hi {name}, <b>welcome</b>', engine)).toBe('HI {name}, <b>WELCOME</b>');
    expect(engine.calls).toHaveLength(2);
  });

  test('a source that does not parse is reported without a call', async () => {
    const engine = identity();
    expect(await translateWith('Hi {name', engine)).toEqual([
      expect.stringContaining('a brace is not closed'),
    ]);
    expect(engine.calls).toEqual([]);
  });

  test('texts from elsewhere meet the same test, whatever rules are off', async () => {
    const settings = { rules: { 'placeholder-mismatch': 'off' } } as const;
    const findProblems = await createProblemFinder(optionsOf(pseudoEngine, ICU, { glossary, settings }));
    const item = message('Acme greets <b>{name}</b>');
    expect(findProblems(item, 'Acme grüßt <b>{name}</b>')).toEqual([]);
    for (const text of ['Acme grüßt <b>{Name}</b>', 'Acme grüßt {name}', 'Gipfel grüßt <b>{name}</b>', ''])
      expect(findProblems(item, text)).toHaveLength(1);
    expect(findProblems(message('See <x1/>', { kind: 'sentence' }), 'Siehe')).toHaveLength(1);
  });

  test('a fault that comes from the source is excused', async () => {
    const findProblems = await createProblemFinder(optionsOf(pseudoEngine));
    const item = message('{n, plural, single {A day} other {Days}}');
    expect(findProblems(item, '{n, plural, single {Ein Tag} other {Tage}}')).toEqual([]);
    expect(findProblems(item, '{n, plural, eins {Ein Tag} other {Tage}}')).toHaveLength(1);
  });
});

describe('batches', () => {
  const items = [...'abcdefgh', 'a'].map((letter) => message(`Text ${letter}`));
  const limits = { segments: 2, characters: 100, concurrency: 2 };

  test('equal segments go once, within the limits', async () => {
    const inner = identity();
    let [running, most] = [0, 0];
    const engine = engineOf(String, {
      limits,
      async translate(...call) {
        most = Math.max(most, ++running);
        await new Promise(setImmediate);
        running--;
        return inner.translate(...call);
      },
    });
    expect(await translateItems(items, optionsOf(engine))).toEqual(
      items.map(({ source }) => ({ text: source })),
    );
    expect(inner.calls.map(({ length }) => length)).toEqual([2, 2, 2, 2]);
    expect(most).toBe(2);
  });

  test('a long text is cut between sentences', async () => {
    const source = 'This is <b>one. Or two</b> of {many}. '.repeat(9);
    const engine = engineOf(({ text }) => text, { limits });
    expect(await translateWith(source, engine)).toBe(source);
    expect(
      Math.max(...engine.calls.map((call) => call.map(({ text }) => text).join('').length)),
    ).toBeLessThanOrEqual(100);
  });

  test.each(['an error', 'a signal'])('%s keeps what was finished', async (cause) => {
    const controller = new AbortController();
    const engine = engineOf(
      ({ text }) => {
        if (cause === 'an error' && text === 'Text e') throw new Error('Stop');
        if (cause === 'a signal' && text === 'Text d') controller.abort(new Error('Stop'));
        return text;
      },
      { limits: { ...limits, concurrency: 1 } },
    );
    const saved: number[] = [];
    const onBatch = (batch: FinishedItem[]) => void saved.push(...batch.map(({ index }) => index));
    await expect(
      translateItems(items, optionsOf(engine, ICU, { onBatch, signal: controller.signal })),
    ).rejects.toThrow('Stop');
    expect(saved).toEqual([0, 8, 1, 2, 3]);
  });
});

test('pseudo accents and lengthens any script, as far as there is room', async () => {
  expect(await translateWith('Save {n} files', pseudoEngine)).toBe('Šāṽēēē {n} ƒīļēššš');
  expect(await translateWith('保存', pseudoEngine)).toBe('保存\u0307存');
  expect(await translateWith(message('Save', { context: { maxLength: 5 } }), pseudoEngine)).toBe('Šāṽēē');
  expect(
    await translateWith('Save', pseudoEngine, ICU, { settings: { lengths: [{ keys: '*', max: 4 }] } }),
  ).toBe('Šāṽē');
});

test('placeholders, tags and addresses are no words', async () => {
  const options = { syntax: await loadSyntax(ICU), locale: 'de' };
  expect(countWords('Willkommen zurück! Du hast {count} ungelesene Nachrichten.', options)).toBe(6);
  expect(countWords('{n, plural, one {# <b>Tag</b>} other {# Tage}} https://a.example/b', options)).toBe(2);
  expect(countWords('["Ja gern",{"label":"Nein"},3]', { ...options, isJson: true })).toBe(3);
  expect(countWords('<g1>Read</g1> <x2/> &amp; go', { syntax: 'marked', locale: 'kab-KAB' })).toBe(2);
  expect(countWords('ファイルを保存', { ...options, locale: 'ja' })).toBe(3);
  expect(countWords('Wort '.repeat(5000), options)).toBe(5000);
});

test.each([
  ['en-GB', 'es_MX', 'eng-spa'],
  ['es', 'en-US', 'spa-eng_US'],
  ['es', 'en', 'spa-eng'],
  ['fr', 'es', 'fr-es'],
  ['en', 'de', undefined],
])("Apertium's pair from %s to %s is %s", (sourceLocale, targetLocale, pair) => {
  expect(findPair(['eng-spa', 'spa-eng_US', 'spa-eng', 'fr-es'], { sourceLocale, targetLocale })).toBe(pair);
});

test('a command that is missing is no engine, and one that hangs is ended', async () => {
  expect(await findApertium({ command: 'no-such-apertium' })).toBeUndefined();
  const hanging = runApertium(['-e', 'setInterval(() => {}, 1000)'], {
    command: process.execPath,
    timeoutMs: 20,
  });
  await expect(hanging).rejects.toThrow('did not answer');
});

const apertium = await findApertium();
const SPANISH = { sourceLocale: 'en', targetLocale: 'es' };

describe.skipIf(!process.env.CI && !apertium?.supports(SPANISH))('the real Apertium', () => {
  const cases = {
    'the red': 'el rojo',
    house: 'casa',
    'a fresh, intuitive interface': 'una interfaz fresca, intuitiva',
    '{key} to create': '{key} para crear',
    'I see the <b>red</b> car of {name}.': 'Veo el coche <b>rojo</b> de {name}.',
    'The frobnicator: {size}px': 'El frobnicator: {size}px',
    'Cats & dogs [2] ^ $ ~ #1': 'Perros & de gatos [2] ^ $ ~ #1',
    '{n, plural, one {# day} other {# days}}': '{n, plural, one {# día} other {# días}}',
  };
  const items = Object.keys(cases).map((source) => message(source));

  test('translates each segment by itself, with its marks, signs and capitals', async () => {
    const results = await translateItems(items, optionsOf(apertium!, ICU, SPANISH));
    expect(results).toEqual(Object.values(cases).map((text) => ({ text })));
  });

  test('translates a batch as one page of HTML', async () => {
    const transport = overHtml((pair, input) =>
      runApertiumOn(input, ['-u', '-f', 'html', pair], { command: 'apertium', timeoutMs: 60_000 }),
    );
    const results = await translateItems(
      items.slice(0, 2),
      optionsOf(createApertium(['eng-spa'], transport), ICU, SPANISH),
    );
    expect(results).toEqual([{ text: 'el rojo' }, { text: 'casa' }]);
  });

  test('names the pairs that it has', async () => {
    await expect(translateWith('Hello', apertium!, ICU, { targetLocale: 'ja' })).rejects.toThrow('eng-spa');
  });
});
