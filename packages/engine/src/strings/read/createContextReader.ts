import { type CatalogKey, textOf } from '../../catalog/Catalog.ts';
import { contextOf, strictestLimit } from '../../rules/checkMessages.ts';
import type { Project } from '../../rules/Rule.ts';
import { directivesAt } from '../../scanners/readDirectives.ts';
import type { Use } from '../../usage/Use.ts';
import type { KeyContext, KeyUsage } from '../types.ts';
import { fitContext } from './fitContext.ts';
import { tellingUses } from './tellingUses.ts';

export type ContextReader = (key: CatalogKey) => KeyContext;

/** What Lingui writes for itself among a PO entry's comments. */
const TOOL_COMMENT = /^js-lingui/;

export function createContextReader(
  project: Project,
  usagesOf: ((key: CatalogKey) => KeyUsage[]) | undefined,
): ContextReader {
  const { catalog, pluralForms } = project;
  const bareKeys = new Set(Array.from(pluralForms.values(), ({ family }) => family.bare));

  return (key) => {
    const uses = tellingUses(project, key);
    const calls = contextOf(project, key).callSites();
    const source = textOf(key, catalog.source);
    return fitContext({
      usages: usagesOf?.(key),
      calls: calls.map(({ rendering, values, tags, isRequired }) => ({
        rendering,
        values,
        tags,
        isRequired,
      })),
      arguments: [
        ...(key.entries[0]?.declaredArguments ?? []),
        ...uses.flatMap(({ values }) =>
          values.names.filter((name) => !project.runtime.optionNames?.has(name)),
        ),
      ],
      defaultValues: [
        project.runtime.descriptorOf?.(key)?.defaultMessage ?? '',
        ...uses.flatMap(({ defaultTexts = [] }) => defaultTexts),
      ],
      description: descriptionOf(project, key),
      notes: uses.flatMap(notesOn),
      maxLength: strictestLimit(project, key),
      isOrphan: project.isOrphan(key),
      isUniversal: source !== undefined && project.isUniversal(source),
      hasPluralForms: bareKeys.has(key),
    });
  };
}

function notesOn({ module, offset }: Use): string[] {
  return directivesAt(module?.directives ?? [], offset).flatMap((it) => (it.kind === 'note' ? it.text : []));
}

function descriptionOf({ runtime }: Project, key: CatalogKey): string | undefined {
  const { entries } = key;
  // Where the source has no PO file of its own, each translation's has the extractor's comments.
  const comments = entries.find((entry) => entry?.gettext)?.gettext?.comments;
  return (
    entries[0]?.comment ??
    runtime.descriptorOf?.(key)?.description ??
    comments?.filter((comment) => !TOOL_COMMENT.test(comment)).join('\n')
  );
}
