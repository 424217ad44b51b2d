import { literalPattern } from './quoting.ts';
import { workflowPath } from './workflowPath.ts';

const MAX_FILTERS = 30;
const SETTINGS = ['localens.config.*', 'package.json'];
// As in de, pt-BR, values-de and de.lproj.
const LANGUAGE_FOLDER = /^(?:[a-z]{2}(?:[-_][a-z\d]+)*|values(?:-.+)?|.+\.lproj)$/i;

/** Paths start at `folder`. One that ends in a slash is a folder. */
interface ProjectFiles {
  /** The app, from the repository root. */
  folder?: string;
  localeFiles?: readonly string[];
  sourceFiles?: readonly string[];
}

function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments;
}

function prefixOf(path: string): string {
  return segmentsOf(path)
    .map((segment) => `${literalPattern(segment)}/`)
    .join('');
}

/** Wide enough for the files of tomorrow: a new component, or a new language. */
function filterFor(folder: string, path: string, isLocale: boolean): string {
  const folders = segmentsOf(path);
  const name = path.endsWith('/') ? undefined : folders.pop();
  if (folders.length === 0 && name !== undefined) {
    const extension = /\.\w+$/.exec(name)?.[0];
    return prefixOf(folder) + (extension ? `*${extension}` : literalPattern(name));
  }
  const top = folders.lastIndexOf('..') + 1;
  const end = folders.findIndex((it, index) => index > top && (!isLocale || LANGUAGE_FOLDER.test(it)));
  return `${prefixOf([folder, ...(end === -1 ? folders : folders.slice(0, end))].join('/'))}**`;
}

function withoutCovered(filters: string[]): string[] {
  const all = new Set(filters);
  const isCovered = (filter: string): boolean =>
    filter.split('/').some((_, depth, segments) => {
      const wider = [...segments.slice(0, depth), '**'].join('/');
      return wider !== filter && all.has(wider);
    });
  return [...all].filter((filter) => !filter.startsWith('../') && !isCovered(filter)).toSorted();
}

/** GitHub's `paths` for the changes that can move a project's score. None means every change. */
export function pathFiltersOf({ folder = '', localeFiles = [], sourceFiles = [] }: ProjectFiles): string[] {
  const prefix = prefixOf(folder);
  const whole = `${prefix}**`;
  const found = [
    ...localeFiles.map((path) => filterFor(folder, path, true)),
    ...sourceFiles.map((path) => filterFor(folder, path, false)),
  ];
  let filters = withoutCovered([...found, ...SETTINGS.map((name) => prefix + name)]);
  if (found.length === 0 || filters.length > MAX_FILTERS) filters = withoutCovered([whole, ...found]);
  if (filters.includes('**') || filters.length > MAX_FILTERS) return [];
  return [...filters, workflowPath(folder)];
}
