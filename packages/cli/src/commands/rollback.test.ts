import { expect, test } from 'vitest';
import { json, listener, refusal } from '../testing/listener.ts';
import { workstation } from '../testing/workstation.ts';

const PROJECT = '/api/v1/projects/acme/web';
const LIST = json(200, { items: [], nextCursor: null });
const NOT_FOUND = refusal(404, 'not_found', 'Not there.');

test.for([
  ['an unknown release', NOT_FOUND, LIST, 'Run `localens releases`'],
  [
    'a release that was never published',
    refusal(409, 'conflict', 'Not that.'),
    LIST,
    'Run `localens releases`',
  ],
  ['an unknown project', NOT_FOUND, NOT_FOUND, 'Check the name in --project'],
])('gives the advice that fits %s, however the server words it', async ([, answer, list, advice]) => {
  const { url } = await listener({
    [`POST ${PROJECT}/rollback`]: answer,
    [`GET ${PROJECT}/releases?limit=1`]: list,
  });
  const { run } = workstation({ 'localens.config.json': { project: 'acme/web', apiUrl: url } });

  expect(await run(['rollback', '9'], { LOCALENS_API_KEY: 'secret' })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(advice),
  });
});
