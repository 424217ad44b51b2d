import { isDeepStrictEqual } from 'node:util';
import { decodeText } from '../../../text/decodeText.ts';
import { flatten, FormatError, TOO_DEEP } from '../../createTreeFormat.ts';
import { MAX_DEPTH } from '../../flattenTree.ts';
import { type FileOrigin, type KeyPath, pathOf } from '../../Format.ts';
import { lineEndOf } from '../applySplices.ts';
import { keepSound } from '../keepSound.ts';
import { KeyOrder } from '../KeyOrder.ts';
import { type EditableText, encodeUtf8, openText } from '../openText.ts';
import type { FileEdit, Job, Refusals, Writer, Written } from '../Writer.ts';
import { createSpeller, idOf } from './createSpeller.ts';
import { membersOf, type TreeSyntax } from './Layout.ts';
import { TreeDocument } from './TreeDocument.ts';

interface Model {
  text: string;
  origin: FileOrigin;
}

/** A writer for a format of nested objects. */
export function createTreeWriter(syntax: TreeSyntax): Writer {
  return { open: (bytes) => openText(bytes), write: (job) => write(job, syntax) };
}

function write(job: Job, syntax: TreeSyntax): Written {
  const { path, options } = job;
  const model = options.model && {
    text: decodeText(options.model).text,
    origin: options.modelOrigin ?? { path, locale: 'en' },
  };
  const files = new Map<string, EditableText>([[path, job.file ?? { text: '', encode: encodeUtf8 }]]);
  for (const [imported, bytes] of options.imports ?? []) files.set(imported, openText(bytes));
  const document = open(job, files, model, syntax);

  const present = Array.from(document.entries.values(), (entry) => entry.path);
  const leaves = job.edits.flatMap((edit) => leavesOf(edit).map((leaf) => ({ leaf, edit })));
  const modelPaths = options.order ?? (model ? pathsIn(model, syntax) : []);
  const spell = createSpeller({
    present,
    wanted: [...modelPaths, ...leaves.map(({ leaf }) => leaf.path)],
    keepsPaths: options.keepsPaths === true,
  });

  const refused: Refusals = new Map();
  const pending = new Map<string, FileEdit>();
  const origins = new Map<FileEdit, FileEdit>();
  for (const { leaf, edit } of leaves) {
    const spelled = { ...leaf, path: spell(leaf.path) };
    const id = idOf(spelled.path);
    origins.set(spelled, edit);
    if (leaf.path.length > MAX_DEPTH) refused.set(spelled, TOO_DEEP);
    else if (leaf.value === undefined && syntax.subjectOf && document.groupAt(leaf.path))
      pending.set(id, spelled);
    else if (isDeepStrictEqual(document.entries.get(id)?.value, leaf.value)) pending.delete(id);
    else pending.set(id, spelled);
  }

  const order = new KeyOrder(modelPaths, document.groups(), syntax.subjectOf);
  const size = document.pages.reduce((sum, { text }) => sum + text.length, 0);
  const outcome = keepSound([...pending.values()], (edits) => document.tryEdits(edits, order), {
    size,
    refused,
  });

  const written: Written = { files: new Map(), refused: new Map() };
  for (const [index, page] of (outcome?.document ?? document).pages.entries()) {
    const isChanged = page.text !== document.pages[index]?.text || (index === 0 && !job.file);
    const bytes = isChanged && files.get(page.path)?.encode(page.text);
    if (bytes) written.files.set(page.path, bytes);
  }
  for (const [edit, reason] of [...refused, ...(outcome?.refused ?? [])]) {
    const origin = origins.get(edit);
    if (origin) written.refused.set(origin, reason);
  }
  return written;
}

function open(
  { path, file, options }: Job,
  files: ReadonlyMap<string, EditableText>,
  model: Model | undefined,
  syntax: TreeSyntax,
): TreeDocument {
  const { locale, keptDepth = 0, isForeign = () => false, readTree = syntax.readTree } = options;
  const blank = syntax.createBlank(locale, model).replaceAll('\n', lineEndOf(model?.text ?? ''));
  const text = file ? (syntax.prepare?.(file.text, blank) ?? file.text) : blank;
  const hasStyle = text !== blank && /:\s*[^\s{]/.test(text);
  const main = { ...file, path, text, sample: hasStyle ? text : (model?.text ?? '') };
  const imported = [...files].slice(1).map(([name, it]) => ({ ...it, path: name, sample: it.text }));
  return new TreeDocument([main, ...imported], {
    syntax: { ...syntax, readTree },
    locale,
    keptDepth,
    isForeign,
  });
}

/** An object stands for an edit of each of its members. */
function leavesOf(edit: FileEdit): FileEdit[] {
  const members = edit.path.length > MAX_DEPTH ? undefined : membersOf(edit.value);
  if (!members?.length) return [edit];
  return members.flatMap(([name, { value }]) => leavesOf({ path: [...edit.path, name], value }));
}

function pathsIn({ text, origin }: Model, syntax: TreeSyntax): KeyPath[] {
  try {
    return flatten(syntax.readTree(text, origin)).entries.map(pathOf);
  } catch (error) {
    // A model that does not parse gives no order.
    if (error instanceof FormatError || error instanceof RangeError) return [];
    throw error;
  }
}
