import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadConfig, memorySource } from '@localens/engine';
import { Parser } from 'commonmark';
import { expect, test } from 'vitest';
import { fromRoot } from './setup/paths.js';

const PAGES = globSync(['*.md', 'docs/**/*.md', '{examples,packages}/*/README.md'], { cwd: fromRoot('.') });

function* descendantsOf(root) {
  const walker = root.walker();
  for (let step = walker.next(); step; step = walker.next()) if (step.entering) yield step.node;
}

function nodesOf(page, types) {
  const document = new Parser().parse(readFileSync(fromRoot(page), 'utf8'));
  return [...descendantsOf(document)].filter(({ type }) => types.includes(type));
}

/** As GitHub names them. */
function anchorsOf(page) {
  const seen = new Map();
  return nodesOf(page, ['heading']).map((heading) => {
    const text = Array.from(descendantsOf(heading), ({ literal }) => literal ?? '').join('');
    const name = text
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const earlier = seen.get(name) ?? 0;
    seen.set(name, earlier + 1);
    return earlier === 0 ? name : `${name}-${earlier}`;
  });
}

function relativeLinksOf(page) {
  return nodesOf(page, ['link', 'image'])
    .filter(({ destination }) => !URL.canParse(destination))
    .map(({ destination }) => {
      const [path, anchor] = decodeURI(destination).split('#');
      return { page, destination, target: path ? join(dirname(page), path) : page, anchor };
    });
}

const anchors = new Map(PAGES.map((page) => [page, anchorsOf(page)]));
const links = PAGES.flatMap(relativeLinksOf);

test('every relative link leads to a file, and to a heading of it', () => {
  const broken = links.filter(({ target, anchor }) =>
    anchor === undefined ? !existsSync(fromRoot(target)) : !anchors.get(target)?.includes(anchor),
  );
  expect(links).not.toEqual([]);
  expect(broken.map(({ page, destination }) => `${page}: ${destination}`)).toEqual([]);
});

test("the manual's index lists every page", () => {
  const index = 'docs/README.md';
  const listed = new Set([index, ...relativeLinksOf(index).map(({ target }) => target)]);
  expect(PAGES.filter((page) => page.startsWith('docs/') && !listed.has(page))).toEqual([]);
});

// A code block is a config if its fence names the file after the language.
test('every example of a config loads', async () => {
  const examples = PAGES.flatMap((page) =>
    nodesOf(page, ['code_block'])
      .map(({ info, literal }) => ({ page, file: /localens\.config\.\w+/.exec(info)?.[0], literal }))
      .filter(({ file }) => file),
  );
  expect(examples).not.toEqual([]);
  for (const { page, file, literal } of examples)
    await expect(loadConfig(memorySource({ [file]: literal })), page).resolves.toMatchObject({ file });
});
