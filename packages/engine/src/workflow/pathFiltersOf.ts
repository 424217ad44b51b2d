import type { FileGroup, ProjectLayout } from '../report/schema.ts';
import { literalPattern } from './quoting.ts';
import { workflowPath } from './workflowPath.ts';

const MAX_FILTERS = 30;
const SETTINGS = ['localens.config.*', 'package.json'];

function patternOf(...paths: string[]): string {
  const segments: string[] = [];
  for (const segment of paths.join('/').split('/')) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return literalPattern(segments.join('/'));
}

function prefixOf(...paths: string[]): string {
  const pattern = patternOf(...paths);
  return pattern && `${pattern}/`;
}

/** Leaves out what lies outside the repository, and what a wider filter matches anyway. */
function withoutNeedless(filters: string[]): string[] {
  const all = new Set(filters);
  const isCovered = (filter: string): boolean => {
    const segments = filter.split('/');
    const ending = /\.[a-z\d]+$/.exec(filter)?.[0] ?? '';
    return segments
      .flatMap((_, depth) => ['**', `**${ending}`].map((end) => [...segments.slice(0, depth), end].join('/')))
      .some((wider) => wider !== filter && all.has(wider));
  };
  return [...all].filter((filter) => !filter.startsWith('../') && !isCovered(filter));
}

/**
 * GitHub's `paths` for the changes that can move the score of the app in `folder`, which starts at the
 * repository root. None means every change.
 */
export function pathFiltersOf({
  folder = '',
  layout,
}: {
  folder?: string;
  layout?: ProjectLayout;
}): string[] {
  const known = [...(layout?.locales ?? []), ...(layout?.sources ?? [])];
  const groups = known.length > 0 ? known : [{ folder: '', extensions: [] }];
  const settings = SETTINGS.map((name) => prefixOf(folder) + name);
  if (layout?.configFile && !layout.configFile.startsWith('localens.config.'))
    settings.push(patternOf(folder, layout.configFile));

  const whole = (group: FileGroup): string => `${prefixOf(folder, group.folder)}**`;
  const byExtension = (group: FileGroup): string[] =>
    group.extensions.length > 0 ? group.extensions.map((it) => `${whole(group)}.${it}`) : [whole(group)];
  const exact = withoutNeedless([...groups.flatMap(byExtension), ...settings]);
  const filters = exact.length > MAX_FILTERS ? withoutNeedless([...groups.map(whole), ...settings]) : exact;
  return filters.includes('**') ? [] : [...filters, patternOf(workflowPath(folder))];
}
