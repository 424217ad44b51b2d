import { describe, expect, test } from 'vitest';
import { identity } from '../testing/identity.ts';
import { json, listener, refusal } from '../testing/listener.ts';
import { linkProject } from './linkProject.ts';

async function link({ projects = [], me = identity(), answers, create, ...request }) {
  const items = projects.map((slug) => ({ organization: 'acme', slug }));
  const created = (organization) => (response) =>
    json(201, { organization, ...requests.at(-1).body })(response);
  const { url, requests } = await listener({
    'GET /api/v1/me': me,
    'GET /api/v1/projects': json(200, { items, nextCursor: null }),
    'POST /api/v1/organizations/acme/projects': create ?? created('acme'),
    'POST /api/v1/organizations/labs/projects': created('labs'),
  });
  const next = async () => answers.shift();
  const prompts = answers && { confirm: next, select: next, text: next };
  return linkProject({ server: url }, { suggestedSlug: 'shop', yes: false, prompts, ...request });
}

const twoOrganizations = identity({ organizations: ['acme', 'labs'] });
const existing = (project) => ({ project, isNew: false });
const created = (project) => ({ project, isNew: true });

describe('without a terminal', () => {
  test.each([
    ['links a named project', { named: 'acme/web', projects: ['web', 'shop'] }, existing('acme/web')],
    ['links the only project', { projects: ['web'] }, existing('acme/web')],
    ["links the project with the folder's name", { projects: ['web', 'shop'] }, existing('acme/shop')],
    ['creates a named project under --yes', { named: 'acme/web', yes: true }, created('acme/web')],
    ["creates one with the folder's name under --yes", { yes: true }, created('acme/shop')],
    ['creates nothing without --yes', {}, undefined],
    ['does not guess the organization', { yes: true, me: twoOrganizations }, undefined],
  ])('%s', async (_case, situation, expected) => {
    expect(await link(situation)).toEqual(expected);
  });

  test('refuses an unknown name without --yes', async () => {
    await expect(link({ named: 'acme/wbe', projects: ['web'] })).rejects.toThrow(
      /reaches no project acme\/wbe/,
    );
  });

  test("explains a name that is taken out of the key's reach", async () => {
    const create = refusal(409, 'conflict', 'Taken.');
    await expect(link({ named: 'acme/web', yes: true, create })).rejects.toThrow(/exists, but the key/);
  });
});

describe('on a terminal', () => {
  test('links the chosen project', async () => {
    expect(await link({ projects: ['web', 'shop'], answers: ['acme/web'] })).toEqual(existing('acme/web'));
  });

  test('creates a project in the chosen organization', async () => {
    const answers = ['create', 'labs', 'docs'];
    expect(await link({ projects: ['web'], me: twoOrganizations, answers })).toEqual(created('labs/docs'));
  });

  test('creates a named project only once that is confirmed', async () => {
    expect(await link({ named: 'acme/web', answers: [true] })).toEqual(created('acme/web'));
    await expect(link({ named: 'acme/web', answers: [false] })).rejects.toThrow(/reaches no project/);
  });

  test("asks nothing of a project's key", async () => {
    const me = identity({ scope: 'project' });
    expect(await link({ projects: ['web'], me, answers: [] })).toEqual(existing('acme/web'));
  });
});
