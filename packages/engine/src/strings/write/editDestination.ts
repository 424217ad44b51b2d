import type { Catalog } from '../../catalog/Catalog.ts';
import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import type { OpenedProject } from '../../doctor/openApp.ts';
import { type KeyPath, pathOf } from '../../formats/Format.ts';
import { loadFormat } from '../../formats/registry.ts';
import { editFiles, refuseAll } from '../../formats/write/editFiles.ts';
import type { EditOptions, FileEdit, Written } from '../../formats/write/Writer.ts';
import { extensionOf } from '../../sources/paths.ts';
import type { Destination } from './Destinations.ts';
import { editBlock } from './editBlock.ts';
import type { Workspace } from './Workspace.ts';

/** Edits the place that holds a locale's messages: a file with its imports, an object in code, or a block. */
export async function editDestination(
  destination: Destination,
  edits: readonly FileEdit[],
  { catalog, library, runtime }: OpenedProject,
  workspace: Workspace,
): Promise<Written> {
  const { path, locale, file, model, embedding } = destination;
  const bytes = await workspace.read(path);
  if (file && !bytes) return refuseAll(edits, `${path} cannot be opened; check its permissions`);
  const imports = new Map<string, Uint8Array>();
  for (const imported of (file ?? (embedding && model))?.imports?.keys() ?? []) {
    const content = await workspace.read(imported);
    if (content) imports.set(imported, content);
  }
  const keepsPaths = !runtime.findsFlatKeys || runtime.missesNestedKeys === true;
  const options: EditOptions = { locale, imports, keepsPaths, isLenient: library === 'lingui' };

  if (embedding) {
    const rooted = { ...options, order: orderOf(model, embedding.root), keptDepth: embedding.root.length };
    if ('readTree' in embedding)
      return editFiles(path, bytes, edits, { ...rooted, readTree: embedding.readTree });
    return editBlock({ path, bytes, ...embedding }, edits, rooted);
  }

  const isAlike = model && !model.embedding && familyOf(model.path) === familyOf(path);
  return editFiles(path, bytes, edits, {
    ...options,
    ...(isAlike
      ? { model: await workspace.read(model.path), modelOrigin: model }
      : { order: orderOf(model, []) }),
    allowsComments: file !== undefined && file.format === (await loadFormat('any.jsonc')),
    isForeign: (imported) => isForeign(imported, locale, catalog),
  });
}

function orderOf(model: LoadedFile | undefined, root: KeyPath): KeyPath[] {
  return model?.parsed.entries.map((entry) => [...root, ...pathOf(entry)]) ?? [];
}

function familyOf(path: string): string {
  return extensionOf(path)
    .replace('.pot', '.po')
    .replace('.yaml', '.yml')
    .replace(/\.[cm]?[jt]s$/, '.js');
}

/** A file that several locales import belongs to the source locale, or else to none of them. */
function isForeign(path: string, locale: string, { files, source }: Catalog): boolean {
  const owner = files.find((file) => file.path === path);
  if (owner) return owner.locale !== locale;
  const imports = (file: LoadedFile): boolean => file.locale !== locale && file.imports?.has(path) === true;
  return locale !== source.code && files.some(imports);
}
