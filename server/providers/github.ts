import { z } from 'zod';
import type { AllowedHost } from '../network/allowedHosts.ts';
import { guardedFetch } from '../network/guardedFetch.ts';

const MAX_RESPONSE_BYTES = 4 * 1024 * 1024;
const TIMEOUT_MILLISECONDS = 20_000;

export interface GithubRepository {
  /** Its page. */
  url: string;
  apiUrl: string;
  owner: string;
  repo: string;
}

export interface GithubReply {
  status: number;
  headers: Record<string, string | number | undefined>;
  data: unknown;
}

/** Asks for a path under the repository, as in `GET /pulls`. It throws only if no reply came. */
export type AskGithub = (route: string, parameters?: object) => Promise<GithubReply>;

const refusal = z.object({
  response: z.object({
    status: z.number(),
    headers: z.record(z.string(), z.string()),
    data: z.unknown(),
  }),
});

export async function connectGithub(
  { apiUrl, owner, repo }: GithubRepository,
  token: string,
  allowed: readonly AllowedHost[],
): Promise<AskGithub> {
  const { request } = await import('@octokit/request');
  const fetch = guardedFetch(allowed, MAX_RESPONSE_BYTES);
  return async (route, parameters) => {
    const [method, path = ''] = route.split(' ');
    try {
      return await request(`${method} /repos/{owner}/{repo}${path}`, {
        ...parameters,
        baseUrl: apiUrl,
        owner,
        repo,
        headers: { authorization: `Bearer ${token}`, 'user-agent': 'Localens' },
        request: { fetch, signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS) },
      });
    } catch (error) {
      const refused = refusal.safeParse(error);
      if (refused.success) return refused.data.response;
      // Octokit wraps the guard's refusal.
      throw error instanceof Error && error.cause ? error.cause : error;
    }
  };
}
