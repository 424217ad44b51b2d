import { z } from 'zod';
import type { AskGithub } from '../providers/github.ts';
import { GithubProblem } from './GithubProblem.ts';
import { complaintOf, readReply } from './readReply.ts';

const WRITE_ATTEMPTS = 3;

const repositoryBody = z.object({
  default_branch: z.string().min(1),
  archived: z.boolean().optional(),
  owner: z.object({ login: z.string() }),
  permissions: z.object({ push: z.boolean() }).optional(),
});
const refBody = z.object({ object: z.object({ sha: z.string() }) });
const fileBody = z.object({ sha: z.string(), content: z.string() });
const pullBody = z.object({ number: z.int().positive() });

export interface Proposal {
  branch: string;
  path: string;
  contentFor: (defaultBranch: string) => string;
  title: string;
  body: string;
}

export type Proposed =
  | { status: 'opened' | 'updated' | 'already_open'; number: number }
  | { status: 'already_merged' };

async function readFile(
  ask: AskGithub,
  path: string,
  ref: string,
): Promise<{ sha: string; text: string } | undefined> {
  const reply = await ask('GET /contents/{+path}', { path, ref });
  if (reply.status === 404) return undefined;
  const { sha, content } = readReply(reply, fileBody, 'contents_permission');
  return { sha, text: Buffer.from(content, 'base64').toString().replaceAll('\r\n', '\n') };
}

async function findOpenPull(ask: AskGithub, head: string): Promise<number | undefined> {
  const reply = await ask('GET /pulls', { head, state: 'open', per_page: 1 });
  return readReply(reply, z.array(pullBody), 'pulls_permission')[0]?.number;
}

/** Only ever adds commits, so that what others pushed to the branch stays. */
async function prepareBranch(ask: AskGithub, branch: string, baseSha: string): Promise<void> {
  const created = await ask('POST /git/refs', { ref: `refs/heads/${branch}`, sha: baseSha });
  if (!/already exists/i.test(complaintOf(created))) {
    readReply(created, refBody, 'contents_permission');
    return;
  }
  // A branch that outlived a squashed pull request would conflict with its own earlier file.
  const merged = await ask('POST /merges', { base: branch, head: baseSha });
  // A real conflict is left for the pull request to show.
  if (merged.status !== 409) readReply(merged, z.unknown(), 'contents_permission');
}

/** Whether it had to change the file. */
async function writeFile(ask: AskGithub, { branch, path, title }: Proposal, text: string): Promise<boolean> {
  for (let attempt = 1; ; attempt += 1) {
    const current = await readFile(ask, path, branch);
    if (current?.text === text) return false;
    const content = Buffer.from(text).toString('base64');
    const reply = await ask('PUT /contents/{+path}', {
      path,
      branch,
      content,
      message: title,
      sha: current?.sha,
    });
    const wasOvertaken = reply.status === 409 || reply.status === 422;
    if (wasOvertaken && attempt < WRITE_ATTEMPTS) continue;
    readReply(reply, z.unknown(), 'workflow_permission');
    return true;
  }
}

/** Each step may be repeated or overtaken, so any number of calls end in one open pull request. */
export async function proposeFile(ask: AskGithub, proposal: Proposal): Promise<Proposed> {
  const { branch, path, title, body } = proposal;
  const found = await ask('GET');
  const repository = readReply(found, repositoryBody, 'not_found');
  const base = repository.default_branch;
  if (repository.archived) throw new GithubProblem('archived');
  if (base === branch) throw new GithubProblem('default_branch', { detail: branch });

  const tip = readReply(await ask('GET /git/ref/heads/{base}', { base }), refBody, 'contents_permission');
  const text = proposal.contentFor(base);
  if ((await readFile(ask, path, base))?.text === text) return { status: 'already_merged' };

  if (repository.permissions?.push === false) throw new GithubProblem('read_only');
  // Only a classic token has scopes. Telling now leaves no empty branch behind.
  const scopes = found.headers['x-oauth-scopes']?.toString();
  if (scopes && !scopes.split(/,\s*/).includes('workflow')) throw new GithubProblem('workflow_scope');

  const head = `${repository.owner.login}:${branch}`;
  const open = await findOpenPull(ask, head);
  if (!open) await prepareBranch(ask, branch, tip.object.sha);
  const hasChanged = await writeFile(ask, proposal, text);
  if (open) return { status: hasChanged ? 'updated' : 'already_open', number: open };

  const created = await ask('POST /pulls', { title, body, head: branch, base });
  const rival = created.status === 422 ? await findOpenPull(ask, head) : undefined;
  if (rival) return { status: 'already_open', number: rival };
  return { status: 'opened', number: readReply(created, pullBody, 'pulls_permission').number };
}
