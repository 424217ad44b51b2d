import { inferSyntax } from '../libraries/custom/inferSyntax.ts';
import { DEFAULT_DIALECT } from '../strings/defaultDialect.ts';
import type { Dialect } from '../strings/types.ts';

/** How to read the messages of a project that starts from an import, until a push tells. */
export async function guessDialect(sourceTexts: readonly string[]): Promise<Dialect> {
  const { spec } = await inferSyntax({ texts: sourceTexts, isGivenValues: new Map(), translatorCode: '' });
  const isGettext = sourceTexts.some((text) => text.startsWith('msgstr['));
  if (spec.id !== 'placeholders' || isGettext) return { ...DEFAULT_DIALECT, syntax: spec };
  if (spec.style === '{{name}}') return { ...DEFAULT_DIALECT, syntax: { id: 'i18next' } };
  return { ...DEFAULT_DIALECT, syntax: { ...spec, style: spec.style ?? '{name}' } };
}
