import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

type Files = Record<string, string>;
type Answer = [status: number, body?: unknown, headers?: Record<string, string>];
type Permission = 'contents' | 'workflows' | 'pulls';
/** A classic token has scopes, and a fine-grained one has permissions to write. */
type Grant = { scopes: string[] } | { writes: Permission[] };
type Fields = Record<string, string | undefined>;

interface Commit {
  sha: string;
  files: Files;
  parents: Commit[];
}

const NOT_FOUND: Answer = [404, { message: 'Not Found' }];
const hash = (content: string): string => createHash('sha1').update(content).digest('hex');
const invalid = (message: string): Answer => [
  422,
  { message: 'Validation Failed', errors: [{ resource: 'PullRequest', code: 'custom', message }] },
];

function historyOf(commit: Commit | undefined): Commit[] {
  return commit ? [commit, ...commit.parents.flatMap(historyOf)] : [];
}

class Repository {
  readonly name = `web-${randomUUID().slice(0, 8)}`;
  readonly branches = new Map<string, Commit>();
  readonly pulls: (Fields & { state: string })[] = [];
  defaultBranch = 'main';
  isArchived = false;
  mayPush = true;

  commit(branch: string, files: Files, ...merged: Commit[]): Commit {
    const tip = this.branches.get(branch);
    const parents = [...(tip ? [tip] : []), ...merged];
    const commit = { sha: hash(randomUUID()), files: { ...tip?.files, ...files }, parents };
    this.branches.set(branch, commit);
    return commit;
  }

  history(branch: string): Commit[] {
    return historyOf(this.branches.get(branch));
  }

  find(ref = this.defaultBranch): Commit | undefined {
    return (
      this.branches.get(ref) ?? [...this.branches.values()].flatMap(historyOf).find(({ sha }) => sha === ref)
    );
  }

  /** What merging would change on the branch. Nothing if the two conflict. */
  changesFrom(branch: string, ref: string): Files | undefined {
    const ours = this.history(branch);
    const shared = historyOf(this.find(ref)).filter((it) => ours.includes(it));
    const base = shared.toSorted((a, b) => historyOf(b).length - historyOf(a).length)[0]?.files ?? {};
    const changes = Object.entries(this.find(ref)?.files ?? {}).filter(([path, it]) => it !== base[path]);
    const isClean = changes.every(([path, it]) => [base[path], it].includes(ours[0]?.files[path]));
    return isClean ? Object.fromEntries(changes) : undefined;
  }
}

function denial(grant: Grant, permission: Permission): Answer | undefined {
  if ('scopes' in grant)
    return grant.scopes.includes(permission === 'workflows' ? 'workflow' : 'repo') ? undefined : NOT_FOUND;
  if (grant.writes.includes(permission)) return undefined;
  return [403, { message: 'Resource not accessible by personal access token' }];
}

function putFile(repository: Repository, path: string, fields: Fields): Answer {
  const { branch = repository.defaultBranch, content = '', sha } = fields;
  if (!repository.branches.has(branch)) return [404, { message: `Branch ${branch} not found` }];
  const current = repository.find(branch)?.files[path];
  if (current !== undefined && !sha) return [422, { message: 'Invalid request.\n\n"sha" wasn\'t supplied.' }];
  if (current !== undefined && sha !== hash(current))
    return [409, { message: `${path} does not match ${sha}` }];
  const commit = repository.commit(branch, { [path]: Buffer.from(content, 'base64').toString() });
  return [current === undefined ? 201 : 200, { commit: { sha: commit.sha } }];
}

function createRef(repository: Repository, { ref = '', sha = '' }: Fields): Answer {
  const branch = ref.replace('refs/heads/', '');
  const commit = repository.find(sha);
  if (repository.branches.has(branch)) return [422, { message: 'Reference already exists' }];
  if (!commit) return [422, { message: 'Object does not exist' }];
  repository.branches.set(branch, commit);
  return [201, { ref, object: { sha } }];
}

function merge(repository: Repository, { base = '', head = '' }: Fields): Answer {
  const commit = repository.find(head);
  if (!commit || !repository.branches.has(base)) return NOT_FOUND;
  if (repository.history(base).includes(commit)) return [204];
  const changes = repository.changesFrom(base, head);
  return changes
    ? [201, { sha: repository.commit(base, changes, commit).sha }]
    : [409, { message: 'Merge conflict' }];
}

function createPull(repository: Repository, fields: Fields): Answer {
  const { head = '', base = '' } = fields;
  if (repository.pulls.some((it) => it.state === 'open' && it.head === head && it.base === base))
    return invalid(`A pull request already exists for acme:${head}.`);
  if (repository.history(base).some((it) => it === repository.find(head)))
    return invalid(`No commits between ${base} and ${head}`);
  return [201, { number: repository.pulls.push({ ...fields, state: 'open' }) }];
}

function read(repository: Repository, route: string, rest: string, fields: Fields): Answer {
  if (route === '') {
    const { defaultBranch: default_branch, isArchived: archived, mayPush: push } = repository;
    return [200, { default_branch, archived, owner: { login: 'acme' }, permissions: { push } }];
  }
  if (route === '/pulls') {
    const all = repository.pulls.map(({ state, head }, index) => ({
      state,
      label: `acme:${head}`,
      number: index + 1,
    }));
    return [200, all.filter((it) => it.state === fields.state && it.label === fields.head)];
  }
  if (route === '/git/ref/heads/') {
    if (repository.branches.size === 0) return [409, { message: 'Git Repository is empty.' }];
    const sha = repository.branches.get(rest)?.sha;
    return sha ? [200, { object: { sha } }] : NOT_FOUND;
  }
  const file = route === '/contents/' ? repository.find(fields.ref)?.files[rest] : undefined;
  if (file === undefined) return NOT_FOUND;
  const content = Buffer.from(file)
    .toString('base64')
    .replaceAll(/.{1,60}/g, '$&\n');
  return [200, { sha: hash(file), encoding: 'base64', content }];
}

function write(repository: Repository, grant: Grant, route: string, rest: string, fields: Fields): Answer {
  if (repository.isArchived) return [403, { message: 'Repository was archived so is read-only.' }];
  if (!repository.mayPush) return NOT_FOUND;
  switch (route) {
    case 'POST /git/refs':
      return denial(grant, 'contents') ?? createRef(repository, fields);
    case 'POST /merges':
      return denial(grant, 'contents') ?? merge(repository, fields);
    case 'PUT /contents/':
      return denial(grant, 'contents') ?? denial(grant, 'workflows') ?? putFile(repository, rest, fields);
    case 'POST /pulls':
      return denial(grant, 'pulls') ?? createPull(repository, fields);
    default:
      return NOT_FOUND;
  }
}

/** A GitHub Enterprise Server on loopback: branches, files, merges and pull requests of the owner `acme`. */
export async function startGithub() {
  const repositories = new Map<string, Repository>();
  const grants = new Map<string, Grant>();

  async function answer(request: IncomingMessage): Promise<Answer> {
    const url = new URL(request.url ?? '', github.url);
    const [, name = '', route = '', rest = ''] =
      /^\/api\/v3\/repos\/acme\/([^/]+)(\/contents\/|\/git\/ref\/heads\/|.*)(.*)$/.exec(url.pathname) ?? [];
    const action = `${request.method} ${route}`.trim();
    const fields = { ...Object.fromEntries(url.searchParams), ...JSON.parse((await text(request)) || '{}') };
    github.requests.push(action);
    const fault = await github.fault(action);
    if (fault) return fault;
    const grant = grants.get(request.headers.authorization?.replace(/^(?:Bearer|token) /, '') ?? '');
    if (!grant) return [401, { message: 'Bad credentials' }];
    const repository = repositories.get(name);
    if (!repository) return NOT_FOUND;
    const [status, body] =
      request.method === 'GET'
        ? read(repository, route, decodeURIComponent(rest), fields)
        : write(repository, grant, action, decodeURIComponent(rest), fields);
    return [status, body, 'scopes' in grant ? { 'x-oauth-scopes': grant.scopes.join(', ') } : {}];
  }

  const server = createServer(async (request, response) => {
    const [status, body, headers] = await answer(request);
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  const github = {
    url: `http://${host}`,
    /** For LOCALENS_ALLOW_HOSTS. */
    host,
    requests: [] as string[],
    /** Set it to hold or to answer chosen requests. */
    fault: (_action: string): Answer | undefined | Promise<Answer | undefined> => undefined,
    addToken: (grant: Grant = { scopes: ['repo', 'workflow'] }) => {
      const token = `token-${randomUUID()}`;
      grants.set(token, grant);
      return token;
    },
    addRepository: (defaultBranch = 'main') => {
      const repository = Object.assign(new Repository(), { defaultBranch });
      repository.commit(defaultBranch, { 'README.md': 'Hello' });
      repositories.set(repository.name, repository);
      return repository;
    },
    stop: () => void server.close().closeAllConnections(),
  };
  return github;
}
