import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { createLogger } from '../logging.ts';
import { setUpTeam } from '../testing/setUpTeam.ts';
import { errorResponse } from './errorResponse.ts';
import { ROUTES } from './routes.ts';

const team = setUpTeam();

test('the OpenAPI document is public, and describes every route and its parameters', async () => {
  const { json } = await team.server.send('GET', '/api/v1/openapi.json');
  for (const { path, method } of ROUTES) {
    const inPath = json.paths[path][method.toLowerCase()].parameters.filter(
      (parameter) => parameter.in === 'path',
    );
    expect(inPath.map(({ name }) => `{${name}}`).toSorted()).toEqual(
      path.match(/\{\w+\}/g)?.toSorted() ?? [],
    );
  }
  const { responses } = json.paths['/api/v1/projects/{organization}/{project}/reports'].get;
  const report = responses[200].content['application/json'].schema.properties.items.items;
  expect(report.properties.createdAt).toEqual({ type: 'string', format: 'date-time' });
});

test.for([
  ['GET', '/api/v1/nothing', 404, 'not_found'],
  ['PUT', '/api/v1/projects', 405, 'method_not_allowed'],
  ['GET', '/api/v1/projects?limit=0', 400, 'invalid_input'],
  ['GET', '/api/v1/projects/%00/web/reports', 400, 'invalid_input'],
  ['GET', '/api/v1/projects/%E0/web/reports', 400, 'invalid_input'],
])('%s %s answers %i in the error shape', async ([method, path, status, code]) => {
  expect(await team.server.send(method, path, { key: team.key })).toMatchObject({
    status,
    json: { error: { code, message: expect.any(String) } },
  });
});

test.for(['/api/trpc/organizations.create', '/api/auth/sign-in/email'])(
  '%s refuses more than 1 MiB',
  async (path) => {
    expect((await team.server.send('POST', path, { body: { name: 'x'.repeat(1024 * 1024) } })).status).toBe(
      413,
    );
  },
);

test("a failed query's parameters reach neither the caller nor the log", async () => {
  const lines = [];
  const log = createLogger('error', { write: (line) => lines.push(line) });
  const failure = await team.server.services.db
    .execute(sql`select ${'top secret'} from nowhere`)
    .catch((error) => error);
  expect(failure.message).toContain('top secret');

  const response = errorResponse(failure, log);
  expect(response.status).toBe(500);
  expect(lines.join('')).toContain('nowhere');
  expect(lines.join('') + (await response.text())).not.toContain('top secret');
});
