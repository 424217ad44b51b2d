import { randomUUID } from 'node:crypto';
import type { Role } from '../access/roles.ts';
import type { Person, TestServer } from './testServer.ts';

/** A new organization with the project `web`, and a key for that project. */
export async function createTestProject(owner: Person) {
  const organization = `org-${randomUUID().slice(0, 8)}`;
  const ref = { organization, project: 'web' };
  await owner.trpc.organizations.create.mutate({ slug: organization, name: 'Acme' });
  await owner.trpc.projects.create.mutate({ organization, slug: 'web' });
  const { id: keyId, apiKey: key } = await owner.trpc.apiKeys.create.mutate({ ...ref, name: 'CI' });
  return { organization, ref, key, keyId, reportsPath: `/api/v1/projects/${organization}/web/reports` };
}
export type TestProject = Awaited<ReturnType<typeof createTestProject>>;

export async function addMember(owner: Person, organization: string, person: Person, role: Role) {
  const { token } = await owner.trpc.invitations.create.mutate({ organization, role });
  await person.trpc.invitations.accept.mutate({ token });
}

/** Goes through the device flow as `localens login` does, up to the exchange. */
export async function approveDeviceLogin(server: TestServer, person: Person): Promise<string> {
  const client_id = 'localens-cli';
  const { json: code } = await server.send('POST', '/api/auth/device/code', { body: { client_id } });
  const headers = { cookie: person.cookie };
  await server.send('GET', `/api/auth/device?user_code=${code.user_code}`, { headers });
  await server.send('POST', '/api/auth/device/approve', { headers, body: { userCode: code.user_code } });
  const { json } = await server.send('POST', '/api/auth/device/token', {
    body: {
      client_id,
      device_code: code.device_code,
      grant_type: 'urn:ietf:params:oauth:grant-type:device_code',
    },
  });
  return json.access_token;
}

export function exchangeDeviceLogin(server: TestServer, accessToken: string) {
  return server.send('POST', '/api/v1/me/tokens', {
    headers: { authorization: `Bearer ${accessToken}` },
    body: { name: 'laptop' },
  });
}

export async function createPersonalKey(server: TestServer, person: Person): Promise<string> {
  return (await exchangeDeviceLogin(server, await approveDeviceLogin(server, person))).json.apiKey;
}
