import { editFiles } from '../../formats/write/editFiles.ts';
import type { FileEdit } from '../../formats/write/Writer.ts';
import { quote } from '../../text/phrasing.ts';
import type { TextChange } from '../types.ts';
import { fillPattern, obstacleInNames, spellLocale } from './newPaths.ts';
import { groupBy, plainShape } from './shapes/Shape.ts';
import { NO_JSON, valueOf } from './valueOf.ts';
import { Workspace, type WritePlan } from './Workspace.ts';

/** The files of a project that has none yet, by a pattern such as `locales/{locale}/{namespace}.json`. */
export async function planFirstFiles(pattern: string, changes: readonly TextChange[]): Promise<WritePlan> {
  const workspace = new Workspace({ read: async () => [] });
  const additions = changes.filter(({ text }) => text !== null);
  const hasNamespaces = pattern.includes('{namespace}');

  function obstacleIn(change: TextChange): string | undefined {
    const { namespace } = change;
    if (!pattern.includes('{locale}'))
      return `${pattern} is the same for every language; put {locale} into it`;
    if (hasNamespaces && namespace === '')
      return `the key has no namespace; leave {namespace} out of ${pattern}`;
    if (!hasNamespaces && namespace !== '')
      return `the key is in the namespace ${quote(namespace)}; put {namespace} into ${pattern}`;
    return obstacleInNames(change) ?? (valueOf(change) === null ? NO_JSON : undefined);
  }

  for (const own of groupBy(additions, ({ locale, namespace }) => `${locale}\n${namespace}`).values()) {
    const locale = spellLocale(own[0]?.locale ?? '', [], pattern);
    const slot = { locale, namespace: own[0]?.namespace ?? '' };
    const path = fillPattern(pattern, slot);
    const shape = path.endsWith('.po')
      ? (await import('./shapes/createGettextShape.ts')).createGettextShape(
          { ...slot, path, file: undefined, model: undefined },
          { isLingui: false, isSource: false },
        )
      : plainShape;
    const edits = new Map<TextChange, FileEdit[]>();
    for (const change of own) {
      const shaped =
        obstacleIn(change) ?? shape({ path: change.path, value: valueOf(change), sourceValue: undefined });
      if (typeof shaped === 'string') workspace.refuse(change, shaped);
      else edits.set(change, shaped);
    }
    await workspace.write(edits, async (all) => editFiles(path, await workspace.read(path), all, { locale }));
  }
  return workspace.toPlan();
}
