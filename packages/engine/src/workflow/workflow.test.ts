import { execFileSync } from 'node:child_process';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { pathFiltersOf, printWorkflow, workflowPath } from './index.ts';

const OPTIONS = {
  serverUrl: 'https://localens.example.com/',
  project: 'acme/web',
  threshold: 85,
  comment: true,
};
const SETTINGS = ['localens.config.*', 'package.json'];
const group = (folder, ...extensions) => ({ folder, extensions });
const workflow = (changes = {}) => parse(printWorkflow({ ...OPTIONS, ...changes }));
const scriptsOf = ({ jobs }) => jobs.doctor.steps.map((step) => step.run);
const doctorStep = ({ jobs }) => jobs.doctor.steps.find((step) => step.name === 'Check translations');

function argumentsFor(env) {
  const step = doctorStep(workflow({ folder: "Tom's $app" }));
  const script = `localens() { printf '%s\\n' "$@"; }\n${step.run}`;
  return execFileSync('bash', ['--norc', '-ec', script], { env: { ...step.env, ...env }, encoding: 'utf8' })
    .split('\n')
    .filter((line) => line && !line.startsWith('::'));
}

test.each([
  ['a pull request', 'a$b', 'key', 'true', ['--ci', '--since', 'origin/a$b', '--comment', '--report']],
  ["a fork's pull request", 'main', '', 'false', ['--ci', '--since', 'origin/main']],
  ['a push', '', 'key', 'false', ['--report']],
])('%s gets its flags', (_, GITHUB_BASE_REF, LOCALENS_API_KEY, MAY_COMMENT, flags) => {
  const always = ['doctor', '--dir', "./Tom's $app", '--project', 'acme/web', '--threshold', '85'];
  expect(argumentsFor({ GITHUB_BASE_REF, LOCALENS_API_KEY, MAY_COMMENT })).toEqual([...always, ...flags]);
});

test('it may write only to comment, and tells Slack only if asked', () => {
  expect(workflow().permissions).toEqual({ contents: 'read', 'pull-requests': 'write' });
  expect(workflow({ comment: false }).permissions).toEqual({ contents: 'read' });
  expect(printWorkflow({ serverUrl: OPTIONS.serverUrl })).not.toMatch(/slack|comment|paths|GITHUB_TOKEN/i);
  expect(workflow({ slack: true }).jobs.doctor.steps.at(-1).if).toBe('failure()');
});

test('no name changes a script, breaks the YAML or becomes an expression', () => {
  const pieces = fc.constantFrom(
    '${{',
    '}}',
    '$',
    '{',
    "'",
    '"',
    '\n',
    '\u2028',
    '\x85',
    '#',
    ': ',
    '\\',
    '/',
    'ü',
    'a',
    '$&',
  );
  const scripts = scriptsOf(workflow({ folder: 'web' }));
  const property = fc.property(fc.string({ unit: pieces, minLength: 1 }), (name) => {
    const paths = pathFiltersOf({ folder: name, layout: { locales: [group(name, 'json')], sources: [] } });
    const parsed = workflow({ folder: name, defaultBranch: name, paths });
    const folder = doctorStep(parsed).env.APP_FOLDER.split("${{ '${{' }}");
    expect(scriptsOf(parsed)).toEqual(scripts);
    expect(parsed.on.push.paths).toEqual(paths);
    expect(folder.join('${{')).toBe(name);
    expect(JSON.stringify([parsed.name, parsed.on, folder])).not.toContain('${{');
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("filters start at the repository's root, and escape what GitHub reads as a pattern", () => {
  const layout = {
    locales: [group('app/[locale]', 'json'), group('../../shared', 'po'), group('../../../outside', 'po')],
    sources: [group('', 'ts'), group('src', 'ts')],
  };
  expect(pathFiltersOf({ folder: 'apps/c++', layout })).toEqual([
    String.raw`apps/c\+\+/app/\[locale\]/**.json`,
    'shared/**.po',
    String.raw`apps/c\+\+/**.ts`,
    ...SETTINGS.map((name) => String.raw`apps/c\+\+/` + name),
    '.github/workflows/localens-apps-c.yml',
  ]);
});

test('without a layout the whole app is watched, and many extensions become their folder', () => {
  expect(pathFiltersOf({})).toEqual([]);
  expect(pathFiltersOf({ folder: 'web' })).toEqual(['web/**', workflowPath('web')]);
  const sources = [group('src', ...Array.from({ length: 30 }, (_, index) => `x${index}`))];
  expect(pathFiltersOf({ layout: { locales: [], sources } })).toEqual([
    'src/**',
    ...SETTINGS,
    workflowPath(),
  ]);
});
