import { posix } from 'node:path';
import { type Anchors, findLinks } from '@localens/engine/markdown';
import { MARKDOWN_NAME, type MarkdownFile, type MarkdownFolder } from './MarkdownFolder.ts';

export interface Source extends MarkdownFile {
  /** Within a language's folder. */
  path: string;
  anchors: Anchors;
}

export interface Sources {
  documents: Source[];
  /** Also of the documents that are unreadable. */
  paths: Set<string>;
  /** What the documents may link to in the source's folder, other than each other. */
  assets: string[];
}

export async function readSources(folder: MarkdownFolder, locale: string): Promise<Sources> {
  const paths = await folder.list(locale);
  const files: (MarkdownFile & { path: string })[] = [];
  for (const path of paths) {
    const file = await folder.read(`${locale}/${path}`, { locale, mdx: /\.mdx$/i.test(path) });
    if (typeof file !== 'string') files.push({ ...file, path });
  }
  const links = files.flatMap(({ path, document }) =>
    findLinks(document).map(({ path: to, fragment }) => {
      if (to.startsWith('/')) return { to, fragment };
      return { to: to ? posix.join(posix.dirname(path), to) : path, fragment };
    }),
  );
  const fragments = new Map<string, Set<string>>();
  for (const { to, fragment } of links)
    fragments.set(pageOf(to), (fragments.get(pageOf(to)) ?? new Set<string>()).add(fragment));
  const usesIds = files.some(({ document }) => /^#+ .*\{#[^}]+\}\s*$/m.test(document.text));
  return {
    documents: files.map((file) => ({
      ...file,
      anchors: { linked: fragments.get(pageOf(file.path)) ?? new Set(), usesIds },
    })),
    paths: new Set(paths),
    assets: [...new Set(links.map(({ to }) => to))].filter(
      (to) => !/^(?:\/|\.\.\/)/.test(to) && !MARKDOWN_NAME.test(to),
    ),
  };
}

/** Sites route pages in many ways, but keep a page's name. */
function pageOf(path: string): string {
  return posix.basename(path.replace(MARKDOWN_NAME, '').replace(/\/(?:index|README)$/, ''));
}
