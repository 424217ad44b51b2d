import { median } from './measure.ts';
import { PushedProject } from './PushedProject.ts';
import { millisecondsOf } from './server/timing.ts';
import { printTable } from './table.ts';

const ROUNDS = 31;

type Request = (project: PushedProject, round: number) => Promise<unknown>;

/** A request that found nothing, where it should, would be fast for the wrong reason. */
function list(filter: object | ((keys: number) => object), expected: 'some' | 'none' = 'some'): Request {
  return async (project) => {
    const input = {
      language: 'de',
      limit: 100,
      ...(typeof filter === 'function' ? filter(project.keys) : filter),
    };
    const { items } = await project.query<{ items: unknown[] }>('translations.list', input);
    if (items.length > 0 !== (expected === 'some'))
      throw new Error(`${JSON.stringify(input)} found ${items.length}.`);
  };
}

/** Another key in each round, as the time depends on the text. */
const side =
  (procedure: string): Request =>
  (project, round) =>
    project.query(procedure, { language: 'de', keyId: 5000 + round });

const TASKS: Record<string, (project: PushedProject) => Promise<number>> = {
  'First `push`': (project) => project.run('push'),
  '`push` with no change': (project) => project.run('push'),
  '`pull` with no change': (project) => project.run('pull'),
  'First publish': (project) => project.publish(),
  'Second publish': (project) => project.publish(),
};

const REQUESTS: Record<string, Request> = {
  'Opening the editor': (project, round) =>
    Promise.all([
      project.query('translations.setup'),
      project.query('languages.list'),
      list({})(project, round),
    ]),
  'The last page': list((keys) => ({ cursor: String(keys - 100) })),
  'Filter: untranslated': list({ state: 'untranslated' }),
  'Filter: a QA rule': list({ finding: 'placeholder-mismatch' }),
  'Filter: outdated, with no match': list({ outdated: true }, 'none'),
  'Search: a frequent word': list({ search: 'invoice' }),
  'Search: a rare phrase': list({ search: 'invoice payment' }),
  'Search: a key': list({ search: 'feature42.' }),
  'Search: a translation': list({ search: 'kalomi' }),
  'Search: no match': list({ search: 'nowhere' }, 'none'),
  'Search: two Japanese characters': list({ language: 'ja', search: '東京' }, 'none'),
  'Search: two letters, no match': list({ search: 'qz' }, 'none'),
  'Search: one sign, no match': list({ search: '§' }, 'none'),
  'Search: one letter, no match': list({ search: 'q' }, 'none'),
  'Search: two frequent signs, no match': list({ search: '{{' }, 'none'),
  'Search: a sign and a letter, no match': list({ search: '%s' }, 'none'),
  "A string's details": side('translations.get'),
  'Translation memory': side('memory.suggest'),
  'The quality page': (project) =>
    Promise.all([project.query('quality.get'), project.query('quality.trend')]),
};

function row(name: string, [small = 0, large = 0]: number[], unit: string): string[] {
  return [
    name,
    `${small.toFixed(1)} ${unit}`,
    `${large.toFixed(1)} ${unit}`,
    `${(large / small).toFixed(1)}×`,
  ];
}

async function compare(projects: PushedProject[]): Promise<string[][]> {
  const rows: string[][] = [];
  for (const [name, task] of Object.entries(TASKS)) {
    const seconds: number[] = [];
    for (const project of projects) {
      console.error(`${project.keys} keys: ${name}`);
      seconds.push(await task(project));
      await project.verify();
    }
    rows.push(row(name, seconds, 's'));
  }
  for (const [name, request] of Object.entries(REQUESTS)) {
    const times = projects.map((): number[] => []);
    // In turns, so that a change in the machine's load hits both.
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, project] of projects.entries())
        times[index]?.push(await millisecondsOf(() => request(project, round)));
    }
    rows.push(row(name, times.map(median), 'ms'));
  }
  return rows;
}

const rows = await PushedProject.with(10_000, (small) =>
  PushedProject.with(100_000, (large) => compare([small, large])),
);
printTable(['8 languages', '10,000 keys', '100,000 keys', 'Ratio'], rows);
