import * as z from 'zod/mini';
import type { Environment } from '../context.ts';
import { createHostClient, HostError } from './createHostClient.ts';
import type { Thread } from './Thread.ts';

const identified = z.object({ id: z.number() });
const pageSchema = z.array(
  z.object({
    id: z.number(),
    body: z.nullish(z.string()),
    user: z.nullish(z.object({ id: z.number(), type: z.optional(z.string()) })),
  }),
);

export function githubThread(
  { number, isFork }: { number: number; isFork: boolean },
  env: Environment,
): Thread {
  const call = createHostClient(
    {
      name: 'GitHub',
      urlVariable: 'GITHUB_API_URL',
      tokenVariable: 'GITHUB_TOKEN',
      headers: (token) => ({ authorization: `Bearer ${token}`, accept: 'application/vnd.github+json' }),
      remedies: {
        missing: "Add `GITHUB_TOKEN: ${{ github.token }}` to the step's env.",
        refused: isFork
          ? "A pull request from a fork gets a read-only token. With --ci, the job's summary has the result."
          : 'Give the job `permissions: { contents: read, pull-requests: write }`.',
      },
    },
    env,
  );
  const issues = `/repos/${env.GITHUB_REPOSITORY}/issues`;
  const comments = `${issues}/${number}/comments`;

  return {
    name: `pull request #${number}`,
    filesUrl: env.GITHUB_SERVER_URL && `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}/blob`,
    async list(page) {
      const path = `${comments}?per_page=100&page=${page}`;
      const { value, hasNextPage } = await call({ method: 'GET', path }, pageSchema);
      return {
        comments: value.map(({ id, body, user }) => ({
          id,
          body: body ?? '',
          author: user ? { id: user.id, isBot: user.type === 'Bot' } : undefined,
        })),
        hasMore: hasNextPage,
      };
    },
    async identify() {
      try {
        const { value } = await call({ method: 'GET', path: '/user' }, identified);
        return ({ id }) => id === value.id;
      } catch (error) {
        // The token of a job or an app may not ask who it is, and writes as a bot.
        if (error instanceof HostError && error.code === 'refused') return ({ isBot }) => isBot;
        throw error;
      }
    },
    async create(body) {
      await call({ method: 'POST', path: comments, body: JSON.stringify({ body }) }, identified);
    },
    async update(id, body) {
      await call(
        { method: 'PATCH', path: `${issues}/comments/${id}`, body: JSON.stringify({ body }) },
        identified,
      );
    },
  };
}
