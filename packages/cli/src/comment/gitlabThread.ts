import * as z from 'zod/mini';
import type { Environment } from '../context.ts';
import { createHostClient } from './createHostClient.ts';
import type { Thread } from './Thread.ts';

const TOKEN_NEEDED = 'an access token with the scope `api` and at least the role Reporter';

const identified = z.object({ id: z.number() });
const pageSchema = z.array(
  z.object({ id: z.number(), body: z.nullish(z.string()), author: z.nullish(identified) }),
);

export function gitlabThread(
  { number, isFork }: { number: number; isFork: boolean },
  env: Environment,
): Thread {
  const call = createHostClient(
    {
      name: 'GitLab',
      urlVariable: 'CI_API_V4_URL',
      tokenVariable: 'GITLAB_TOKEN',
      headers: (token) => ({ 'private-token': token }),
      remedies: {
        missing: isFork
          ? "A fork's pipeline gets none of the project's variables."
          : `The job token cannot write comments. Save ${TOKEN_NEEDED} as the CI/CD variable GITLAB_TOKEN, masked but not protected.`,
        refused: `GITLAB_TOKEN must be ${TOKEN_NEEDED} in this project.`,
      },
    },
    env,
  );
  // In a fork's pipeline, CI_PROJECT_ID is the fork's.
  const project = encodeURIComponent(env.CI_MERGE_REQUEST_PROJECT_ID || env.CI_PROJECT_ID || '');
  const notes = `/projects/${project}/merge_requests/${number}/notes`;

  return {
    name: `merge request !${number}`,
    filesUrl: env.CI_PROJECT_URL && `${env.CI_PROJECT_URL}/-/blob`,
    async list(page) {
      const path = `${notes}?order_by=created_at&sort=asc&per_page=100&page=${page}`;
      const { value, hasNextPage } = await call({ method: 'GET', path }, pageSchema);
      return {
        comments: value.map(({ id, body, author }) => ({
          id,
          body: body ?? '',
          author: author ? { id: author.id, isBot: false } : undefined,
        })),
        hasMore: hasNextPage,
      };
    },
    async identify() {
      const { value } = await call({ method: 'GET', path: '/user' }, identified);
      return ({ id }) => id === value.id;
    },
    async create(body) {
      await call({ method: 'POST', path: notes, body: JSON.stringify({ body }) }, identified);
    },
    async update(id, body) {
      await call({ method: 'PUT', path: `${notes}/${id}`, body: JSON.stringify({ body }) }, identified);
    },
  };
}
