import { extensionOf } from '../../sources/paths.ts';
import { FormatError, TOO_DEEP } from '../createTreeFormat.ts';
import { isModule } from '../registry.ts';
import type { EditOptions, FileEdit, Writer, Written } from './Writer.ts';

const loadYaml = async (): Promise<Writer> => (await import('../yaml/yamlWriter.ts')).yamlWriter;

/** By file extension. */
const WRITERS = new Map<string, () => Promise<Writer>>([
  ['.json', async () => (await import('../json/jsonWriter.ts')).jsonWriter],
  ['.jsonc', async () => (await import('../json/jsonWriter.ts')).jsoncWriter],
  ['.json5', async () => (await import('../json/json5Writer.ts')).json5Writer],
  ['.yaml', loadYaml],
  ['.yml', loadYaml],
  ['.arb', async () => (await import('../arb/arbWriter.ts')).arbWriter],
  ['.po', async () => (await import('../po/poWriter.ts')).poWriter],
]);

/** As `editFile`, but it also changes the files that a module imports. */
export async function editFiles(
  path: string,
  bytes: Uint8Array | undefined,
  edits: readonly FileEdit[],
  options: EditOptions,
): Promise<Written> {
  if (bytes && edits.length === 0) return refuseAll([], '');
  const writer = await loadWriter(path, options);
  if (!writer) return refuseAll(edits, `${path} is in no format that can be written`);
  try {
    const named = edits.filter((edit) => edit.path.length > 0);
    const written = writer.write({ path, file: bytes && writer.open(bytes, options), edits: named, options });
    for (const edit of edits) if (edit.path.length === 0) written.refused.set(edit, 'its key is empty');
    return written;
  } catch (error) {
    if (!(error instanceof FormatError || error instanceof RangeError)) throw error;
    const cause = error instanceof FormatError ? error.message : TOO_DEEP;
    return refuseAll(edits, `${path} has to be repaired first: ${cause}`);
  }
}

export function refuseAll(edits: readonly FileEdit[], reason: string): Written {
  return { files: new Map(), refused: new Map(edits.map((edit) => [edit, reason])) };
}

async function loadWriter(
  path: string,
  { allowsComments, readTree }: EditOptions,
): Promise<Writer | undefined> {
  if (isModule(path) || readTree) return (await import('../module/moduleWriter.ts')).createModuleWriter(path);
  const extension = extensionOf(path);
  return WRITERS.get(allowsComments && extension === '.json' ? '.jsonc' : extension)?.();
}
