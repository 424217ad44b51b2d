import type { CatalogKey } from '../../../catalog/Catalog.ts';
import { Certainty } from '../../../linking/values.ts';
import type { Project } from '../../../rules/Rule.ts';
import type { FileFacts } from '../../../scanners/facts.ts';
import type { FileSource } from '../../../sources/FileSource.ts';
import { extensionOf, joinPath } from '../../../sources/paths.ts';
import { readTexts } from '../../../sources/readTexts.ts';
import { positionAt } from '../../../text/positions.ts';
import { MAX_USAGES_PER_KEY } from '../../limits.ts';
import type { KeyUsage } from '../../types.ts';
import { tellingUses } from '../tellingUses.ts';
import { componentName } from './componentName.ts';
import { findMentions, type Spot } from './findMentions.ts';
import { roleOf } from './roleOf.ts';
import type { Surveyor } from './Surroundings.ts';
import { surveyComponent } from './surveyComponent.ts';
import { surveyDart } from './surveyDart.ts';
import { surveyScript } from './surveyScript.ts';

const SNIPPET_LENGTH = 240;

/** Looks at the code again, for what a translator wants to know and no rule does. `folder` goes before each path. */
export async function findUsages(
  source: FileSource,
  project: Project,
  folder: string,
): Promise<(key: CatalogKey) => KeyUsage[]> {
  const { catalog, modules } = project;
  const read = await readTexts(
    source,
    modules.map(({ path }) => path),
  );
  const texts = new Map(modules.map((module) => [module, read.get(module.path) ?? '']));
  const mentions = findMentions(texts, catalog.keys);

  const spotsByKey = new Map<CatalogKey, Spot[]>();
  const usages = new Map<FileFacts | undefined, Map<number, KeyUsage | undefined>>();
  for (const key of catalog.keys) {
    const uses = tellingUses(project, key);
    const isDirect = uses.some(({ certainty, isRequired }) => isRequired && certainty === Certainty.direct);
    const named = isDirect || project.isOrphan(key) ? [] : (mentions.get(key) ?? []);
    const spots = [...named, ...uses].slice(0, MAX_USAGES_PER_KEY * 2);
    spotsByKey.set(key, spots);
    for (const { module, offset } of spots)
      usages.set(module, (usages.get(module) ?? new Map()).set(offset, undefined));
  }

  // File by file, so that one syntax tree is held at a time.
  for (const [module, byOffset] of usages) {
    const text = module && texts.get(module);
    if (!module || !text) continue;
    const describe = createDescriber(module, text, folder);
    for (const offset of byOffset.keys()) byOffset.set(offset, describe(offset));
  }

  return (key) => {
    const found = (spotsByKey.get(key) ?? []).flatMap(
      ({ module, offset }) => usages.get(module)?.get(offset) ?? [],
    );
    const lines = found.map(({ file, line }) => `${file}:${line}`);
    return found.filter((_, index) => lines.indexOf(lines[index] ?? '') === index);
  };
}

function createDescriber(
  { path, lineStarts, failure }: FileFacts,
  text: string,
  folder: string,
): (offset: number) => KeyUsage {
  const survey = failure ? undefined : surveyorFor(path, text);
  return (offset) => {
    const { line, column } = positionAt(lineStarts, offset);
    const { holders = [], component = componentName(path) } = survey?.(offset) ?? {};
    const role = roleOf(holders);
    const snippet = excerptAround(text.slice(lineStarts[line - 1], lineStarts[line]), column);
    return { file: joinPath(folder, path), line, component, ...(role && { role }), snippet };
  };
}

function surveyorFor(path: string, text: string): Surveyor {
  const extension = extensionOf(path);
  if (extension === '.dart') return surveyDart(text);
  return /^\.[cm]?[jt]sx?$/.test(extension) ? surveyScript(path, text) : surveyComponent(text);
}

function excerptAround(line: string, column: number): string {
  if (line.trim().length <= SNIPPET_LENGTH) return line.trim();
  const start = Math.max(0, column - SNIPPET_LENGTH / 3);
  const end = start + SNIPPET_LENGTH;
  return `${start > 0 ? '…' : ''}${line.slice(start, end).trim()}${end < line.trimEnd().length ? '…' : ''}`;
}
