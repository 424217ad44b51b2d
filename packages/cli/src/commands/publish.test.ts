import { expect, test, vi } from 'vitest';
import { terminalPrompts } from '../terminal/prompts.ts';
import { dropConnection, json, listener } from '../testing/listener.ts';
import { workstation } from '../testing/workstation.ts';

// The real server is met in e2e/server/publish.spec.ts. These are the turns that it cannot be made to take.

const BASE = '/api/v1/projects/acme/web';
const blockers = [{ language: 'de', score: 91.5, minScore: 95 }];
const counts = { added: 1, changed: 0, removed: 0, filled: 0, awaitingApproval: 0, heldBack: 0 };
const PLAN = {
  liveNumber: 1,
  hasChanges: true,
  languages: [{ code: 'de', isNew: false, ...counts }],
  removedLanguages: [],
  changes: [{ key: 'title', language: 'de', before: null, after: '\u001b[2JKorb' }],
  heldBack: [],
  blockers: [],
};

const release = (status, fields = {}) =>
  json(200, {
    number: 2,
    status,
    progress: 40,
    isLive: status === 'published',
    note: null,
    authorName: 'CI',
    languages: [],
    blockers: [],
    createdAt: '2026-01-01T00:00:00.000Z',
    ...fields,
  });

async function publish(
  args,
  { plan = {}, start = release('queued'), polls = [], isInteractive = false } = {},
) {
  const { url, requests } = await listener({
    [`GET ${BASE}/release-plan`]: json(200, { ...PLAN, ...plan }),
    [`POST ${BASE}/releases`]: start,
    [`GET ${BASE}/releases/2`]: polls,
  });
  const env = { LOCALENS_API_URL: url, LOCALENS_API_KEY: 'secret' };
  const result = await workstation().run(['publish', '-p', 'acme/web', ...args], env, { isInteractive });
  return { ...result, posts: requests.filter(({ route }) => route.startsWith('POST')) };
}

test('without a terminal it asks nothing, and without --wait it returns at once', async () => {
  const { exitCode, stdout, posts } = await publish(['-m', 'x'.repeat(300)]);
  expect([exitCode, stdout]).toEqual([0, expect.stringContaining('Release 2 is queued.')]);
  expect(stdout).toContain('+ \\u001b[2JKorb');
  expect(posts.map(({ body }) => body.note.length)).toEqual([200]);
});

test('a release is asked for again after a rate limit, but not after an error that may have made it', async () => {
  const failing = (status) => [json(status, { error: { code: 'x', message: 'No.' } }), release('queued')];
  expect(await publish([], { start: failing(429) })).toMatchObject({ exitCode: 0, posts: { length: 2 } });
  expect(await publish([], { start: failing(500) })).toMatchObject({ exitCode: 2, posts: { length: 1 } });
});

test.each([
  { args: [], answer: true, questions: 1, posted: 1, exitCode: 0 },
  { args: [], answer: false, questions: 1, posted: 0, exitCode: 2 },
  { args: ['-y'], answer: false, questions: 0, posted: 1, exitCode: 0 },
])(
  'on a terminal, $args with the answer $answer makes $posted releases',
  async ({ args, answer, ...wanted }) => {
    const confirm = vi.spyOn(terminalPrompts, 'confirm').mockResolvedValue(answer);
    const { exitCode, posts } = await publish(args, { isInteractive: true });
    expect({ questions: confirm.mock.calls.length, posted: posts.length, exitCode }).toEqual(wanted);
  },
);

test.each([[[]], [['--dry-run']]])(
  'a score below the minimum exits 1 before a release (%j)',
  async (args) => {
    const { exitCode, stdout, posts } = await publish(args, { plan: { blockers } });
    expect([exitCode, posts]).toEqual([1, []]);
    expect(stdout).toContain('de has a QA score of 91.5, below the minimum of 95.');
  },
);

test('with nothing changed, only --force makes a release', async () => {
  const plan = { hasChanges: false };
  expect(await publish([], { plan })).toMatchObject({ exitCode: 0, posts: [] });
  expect((await publish(['--force'], { plan })).posts).toHaveLength(1);
});

test.each([
  ['published', 0],
  ['blocked', 1],
  ['failed', 2],
])('--wait outlasts a lost connection, and a release that ends %s exits %i', async (status, wanted) => {
  const polls = [release('building'), dropConnection, release(status)];
  const { exitCode, stdout, stderr } = await publish(['--wait', '-f', 'json'], { polls });
  expect([exitCode, JSON.parse(stdout).release.status]).toEqual([wanted, status]);
  expect(stderr).toContain('Building release 2');
});

test('--timeout ends the wait, and says that the release goes on', async () => {
  const { exitCode, stderr } = await publish(['--timeout', '1'], { polls: [release('building')] });
  expect(exitCode).toBe(2);
  expect(stderr).toContain('Stopped waiting. Release 2 is 40% built. It goes live once it is built');
});

test('a request to publish that gets no answer is not sent again', async () => {
  const { exitCode, posts } = await publish([], { start: dropConnection });
  expect([exitCode, posts.length]).toEqual([2, 1]);
});
