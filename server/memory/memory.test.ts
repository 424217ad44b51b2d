import { sql } from 'drizzle-orm';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringsClient } from '../testing/sampleStrings.ts';
import { createTestProject } from '../testing/scenes.ts';
import { setUpTeam } from '../testing/setUpTeam.ts';

const team = setUpTeam();
const SOURCE = 'Delete this report for good';

test("suggests sound translations from the organization's projects, and none of another's", async () => {
  const { server, owner, organization } = team;
  await owner.trpc.projects.create.mutate({ organization, slug: 'app', name: 'App' });
  const ref = { organization, project: 'app' };
  const sibling = stringsClient(server, {
    ref,
    key: (await owner.trpc.apiKeys.create.mutate({ ...ref, name: 'CI' })).apiKey,
  });
  await sibling.push({
    similar: { en: 'Delete this project for good', de: 'Dieses Projekt endgültig löschen' },
    same: { en: SOURCE, de: 'Diesen Bericht endgültig löschen' },
    broken: { en: `${SOURCE}, {name}`, de: 'Bericht löschen' },
    outdated: { en: 'Archive it', de: 'Archivieren' },
    unrelated: { en: 'Sign in', de: 'Anmelden' },
  });
  await sibling.push({ outdated: { en: SOURCE } });
  await stringsClient(server, await createTestProject(owner)).push({ same: { en: SOURCE, de: 'Geheim' } });

  const own = stringsClient(server, team);
  await own.push({ remove: { en: SOURCE } });
  const suggestions = await owner.trpc.memory.suggest.query((await own.find('remove')).at);
  expect(suggestions).toMatchObject([
    { name: 'same', project: 'App', similarity: 100 },
    { name: 'similar', text: 'Dieses Projekt endgültig löschen' },
  ]);
  expect(suggestions[1].similarity).toBeLessThan(100);
});

test('offers a plural form only the same form of other plurals', async () => {
  const strings = stringsClient(team.server, team);
  const form = (category, pl) => ({
    texts: { en: '{count} files', ...pl },
    plural: { type: 'cardinal', category, sourceArguments: ['count'] },
  });
  await strings.push({
    a_few: form('few', { pl: '{count} pliki' }),
    a_many: form('many', { pl: '{count} plików' }),
    b_many: form('many'),
  });
  const suggestions = await team.owner.trpc.memory.suggest.query((await strings.find('b_many', 'pl')).at);
  expect(suggestions.map(({ text }) => text)).toEqual(['{count} plików']);
});

test('suggests what comparing with every text would, whether few or many are close', async () => {
  const word = fc.constantFrom(...'save the report order again your invoice team'.split(' '));
  const sources = fc
    .sample(fc.array(word, { minLength: 2, maxLength: 6, size: 'max' }), { seed: 1, numRuns: 150 })
    .map((words) => words.join(' '));
  const strings = stringsClient(team.server, team);
  // Some share a translation, which is shown once.
  const textOf = (at) => `Text ${at % 100}`;
  await strings.push(Object.fromEntries(sources.map((en, at) => [`k${at}`, { en, de: textOf(at) }])));
  const rows = await strings.list('language=de&limit=25');

  const lowest = [];
  for (const [own, { keyId, source }] of rows.entries()) {
    const all = await team.server.services.db.execute(sql`
      select source, floor(100 * similarity(source, ${source}))::int as percent
      from json_array_elements_text(${JSON.stringify(sources)}::text::json) as given (source)`);
    const ranked = all
      .map((it, at) => ({ at, percent: it.source === source ? 100 : Math.min(it.percent, 99) }))
      .filter(({ at, percent }) => at !== own && percent >= 50)
      .toSorted((a, b) => b.percent - a.percent);
    const expected = [...Map.groupBy(ranked, ({ at }) => textOf(at)).values()]
      .slice(0, 5)
      .map(([best]) => best.percent);
    const found = await team.owner.trpc.memory.suggest.query({ ...team.ref, keyId, language: 'de' });
    expect(
      found.map(({ similarity }) => similarity),
      source,
    ).toEqual(expected);
    lowest.push(expected.at(4) ?? 0);
  }
  expect(lowest.filter((percent) => percent > 65).length).toBeGreaterThan(3);
  expect(lowest.filter((percent) => percent < 65).length).toBeGreaterThan(3);
});
