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
