import { afterAll, beforeAll, beforeEach, expect } from 'vitest';
import { addMember, createTestProject, type TestProject } from './scenes.ts';
import { type Person, startTestServer, type TestServer } from './testServer.ts';

type Team = TestProject & {
  server: TestServer;
  owner: Person;
  admin: Person;
  developer: Person;
  outsider: Person;
};

/** One server and its people for a file, and a new organization and project for each test. */
export function setUpTeam(settings: Record<string, string> = {}): Team {
  const team = {} as Team;
  beforeAll(async () => {
    team.server = await startTestServer(settings);
    team.owner = await team.server.signUp('owner@example.com');
    await team.owner.trpc.instance.setSignUpOpen.mutate({ open: true });
    for (const name of ['admin', 'developer', 'outsider'] as const)
      team[name] = await team.server.signUp(`${name}@example.com`);
  });
  beforeEach(async () => {
    Object.assign(team, await createTestProject(team.owner));
    for (const role of ['admin', 'developer'] as const)
      await addMember(team.owner, team.organization, team[role], role);
  });
  afterAll(() => team.server.stop());
  return team;
}

export function expectRefusal(call: Promise<unknown>, reason: string) {
  return expect(call).rejects.toMatchObject({ data: { reason } });
}
