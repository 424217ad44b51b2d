import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Config, Note } from '@localens/engine';
import { mergeTerms } from '@localens/engine/glossary';
import { readGlossaryFile, termsOfConfig } from '@localens/engine/glossary/files';
import type { GlossaryLoader } from '@localens/engine/qa/run';
import { listApprovedTerms } from '../api/glossary.ts';
import { IMPATIENT } from '../api/Patience.ts';
import { CliError, messageOf } from '../CliError.ts';
import { type ConnectionOptions, resolveKey, resolveServer } from '../connection/resolveConnection.ts';
import { namedProject } from '../connection/resolveProject.ts';
import type { Context } from '../context.ts';
import type { LocalProject } from '../openProject.ts';

export interface GlossaryOptions extends ConnectionOptions {
  project?: string;
  /** Leaves out the server's terms. */
  offline?: boolean;
}

type Loaded = Awaited<ReturnType<GlossaryLoader>>;

const NOTHING: Loaded = { terms: [], notes: [] };
const MAX_NOTES = 10;

/** An app's terms: the server's approved ones, then those of `glossary.file`, then the config's own. Later ones win. */
export function createGlossaryLoader(
  project: LocalProject,
  options: GlossaryOptions,
  context: Context,
): GlossaryLoader {
  // The apps of a workspace often share a project.
  const fetched = new Map<string, Loaded>();
  async function loadRemote(config: Config): Promise<Loaded> {
    const name = options.project ?? config.project;
    if (name === undefined || options.offline) return NOTHING;
    const known = fetched.get(name);
    if (known) return { ...known, notes: [] };
    const loaded = await fetchTerms({ project: name, apiUrl: config.apiUrl }, options, context);
    fetched.set(name, loaded);
    return loaded;
  }

  return async ({ config, sourceLocale, locales }) => {
    const file = config.glossary?.file;
    const local =
      file === undefined ? NOTHING : await readTerms(project.root, file, { sourceLocale, locales });
    const remote = await loadRemote(config);
    return {
      terms: mergeTerms([...remote.terms, ...local.terms, ...termsOfConfig(config)]),
      notes: [...remote.notes, ...local.notes],
    };
  };
}

async function fetchTerms(
  config: { project: string; apiUrl: string | undefined },
  options: GlossaryOptions,
  { env, sleep }: Context,
): Promise<Loaded> {
  const skipped = (cause: string): Loaded => ({
    terms: [],
    notes: [{ level: 'notice', message: `The glossary of ${config.project} was not checked. ${cause}` }],
  });
  try {
    const project = namedProject({}, config) ?? config.project;
    const server = await resolveServer(options, config, env);
    const key = await resolveKey(options, server, env);
    if (!key) return skipped('Run `localens login`, or set LOCALENS_API_KEY.');
    return {
      terms: await listApprovedTerms({ client: { server, key, sleep }, project }, IMPATIENT),
      notes: [],
    };
  } catch (error) {
    if (!(error instanceof CliError)) throw error;
    return skipped(error.message);
  }
}

async function readTerms(
  root: string,
  name: string,
  languages: Parameters<typeof readGlossaryFile>[1],
): Promise<Loaded> {
  const bytes = await readFile(resolve(root, name)).catch((error: unknown) => {
    throw new CliError(
      'invalid_glossary',
      `The glossary could not be read: ${messageOf(error)}`,
      'Correct glossary.file in the config.',
    );
  });
  const { terms, problems } = readGlossaryFile({ name, bytes }, languages);
  const lines = problems.map(({ line, message }) => `${name}${line ? `:${line}` : ''}: ${message}`);
  if (terms.length === 0) throw new CliError('invalid_glossary', lines.slice(-MAX_NOTES).join('\n'));
  // A glossary that several apps share has more languages than each.
  const notes = problems.map(({ code }, index): Note => ({
    level: code === 'unknown_language' || index >= MAX_NOTES ? 'detail' : 'notice',
    message: lines[index] ?? '',
  }));
  return { terms, notes };
}
