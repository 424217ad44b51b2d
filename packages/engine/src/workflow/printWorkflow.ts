import { literalPattern, quote, quoteValue } from './quoting.ts';

export interface WorkflowOptions {
  /** The runner downloads the CLI from it, and reports to it. */
  serverUrl: string;
  /** As organization/project. Without it, the config or the key tells. */
  project?: string;
  /** The app, from the repository root. */
  folder?: string;
  /** From `pathFiltersOf`. Without any, every change is checked. */
  paths?: readonly string[];
  /** Without it, the config tells. */
  threshold?: number;
  defaultBranch?: string;
  /** Keeps one comment on the pull request up to date. */
  comment?: boolean;
  /** Posts to Slack when the job fails. */
  slack?: boolean;
  selfHosted?: boolean;
}

type Lines = (string | false | undefined)[];

const expression = (code: string): string => `\${{ ${code} }}`;

function instructions({ slack }: WorkflowOptions): Lines {
  return [
    '# Fails a pull request that breaks translations, and reports each score to Localens.',
    '#',
    '# To send the reports:',
    "# 1. In Localens, create a key under the project's Settings > API keys.",
    '# 2. On GitHub, open Settings > Secrets and variables > Actions.',
    '# 3. Save the key as the repository secret LOCALENS_API_KEY.',
    slack && '# 4. Save the address of a Slack incoming webhook as the secret SLACK_WEBHOOK_URL.',
    '#',
    '# Pull requests from forks get no secrets: they are checked, but not reported.',
  ];
}

function triggers({ paths = [], defaultBranch = 'main' }: WorkflowOptions): Lines {
  const filters = paths.length > 0 ? ['    paths:', ...paths.map((path) => `      - ${quote(path)}`)] : [];
  return [
    'on:',
    '  pull_request:',
    ...filters,
    '  push:',
    `    branches: [${quote(literalPattern(defaultBranch))}]`,
    ...filters,
  ];
}

const SET_UP = [
  '      - uses: actions/checkout@v4',
  '        with:',
  '          fetch-depth: 0 # --since needs the base branch',
  '          persist-credentials: false',
  '      - uses: actions/setup-node@v4',
  '        with:',
  '          node-version: 24',
  '      - name: Install Localens',
  `        working-directory: ${expression('runner.temp')}`,
  '        run: |',
  '          curl -fsSLO --retry 3 "$LOCALENS_API_URL/downloads/localens-cli.tgz"',
  '          npm install --global --no-audit --no-fund ./localens-cli.tgz',
];

// Text reaches the shell only through variables, so that none of it is ever run.
function doctorStep({ project, folder, threshold, comment }: WorkflowOptions): Lines {
  const flags = [
    folder && '--dir "./$APP_FOLDER"',
    project && '--project "$PROJECT"',
    threshold !== undefined && '--threshold "$THRESHOLD"',
  ].filter(Boolean);
  const isOwnBranch = 'github.event.pull_request.head.repo.full_name == github.repository';
  return [
    '      - name: Check translations',
    '        env:',
    `          LOCALENS_API_KEY: ${expression('secrets.LOCALENS_API_KEY')}`,
    !!folder && `          APP_FOLDER: ${quoteValue(folder)}`,
    !!project && `          PROJECT: ${quoteValue(project)}`,
    threshold !== undefined && `          THRESHOLD: ${threshold}`,
    comment && `          GITHUB_TOKEN: ${expression('github.token')}`,
    comment && `          MAY_COMMENT: ${expression(isOwnBranch)}`,
    '        run: |',
    `          flags=(${flags.join(' ')})`,
    '          if [ -n "$GITHUB_BASE_REF" ]; then flags+=(--ci --since "origin/$GITHUB_BASE_REF"); fi',
    comment && '          if [ "$MAY_COMMENT" = true ]; then flags+=(--comment); fi',
    '          if [ -n "$LOCALENS_API_KEY" ]; then',
    '            flags+=(--report)',
    '          else',
    '            echo "::notice::This run has no LOCALENS_API_KEY, so it sends no report."',
    '          fi',
    '          localens doctor "${flags[@]}"',
  ];
}

const SLACK_STEP = [
  '      - name: Tell Slack',
  '        if: failure()',
  '        env:',
  `          SLACK_WEBHOOK_URL: ${expression('secrets.SLACK_WEBHOOK_URL')}`,
  '        run: |',
  '          if [ -z "$SLACK_WEBHOOK_URL" ]; then exit 0; fi',
  '          run="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/actions/runs/$GITHUB_RUN_ID"',
  `          printf '{"text":"The translation check failed in <%s|%s>."}' "$run" "$GITHUB_REPOSITORY" |`,
  `            curl -fsS --retry 3 -H 'Content-Type: application/json' --data-binary @- "$SLACK_WEBHOOK_URL"`,
];

/** A GitHub Actions workflow that gates pull requests on what they add, and reports on the default branch. */
export function printWorkflow(options: WorkflowOptions): string {
  const { serverUrl, folder, comment, slack, selfHosted } = options;
  const lines: Lines = [
    ...instructions(options),
    `name: ${quote(folder ? `Localens (${folder.replaceAll('${{', '…')})` : 'Localens')}`,
    '',
    ...triggers(options),
    '',
    'permissions:',
    '  contents: read',
    comment && '  pull-requests: write',
    '',
    'concurrency:',
    `  group: ${expression('github.workflow')}-${expression('github.ref')}`,
    `  cancel-in-progress: ${expression("github.event_name == 'pull_request'")}`,
    '',
    'jobs:',
    '  doctor:',
    `    runs-on: ${selfHosted ? '[self-hosted, linux]' : 'ubuntu-latest'}`,
    '    timeout-minutes: 15',
    '    env:',
    `      LOCALENS_API_URL: ${quoteValue(serverUrl.replace(/\/+$/, ''))}`,
    '    steps:',
    ...SET_UP,
    ...doctorStep(options),
    ...(slack ? SLACK_STEP : []),
  ];
  return `${lines.filter((line) => typeof line === 'string').join('\n')}\n`;
}
