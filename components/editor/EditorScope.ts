import type { Highlighter, Syntax } from '@localens/engine/display';
import type { GlossaryTerm, TermFinder } from '@localens/engine/glossary';
import type { Checker } from '@localens/engine/qa';
import { createContext, use } from 'react';
import type { ProjectRef } from '#components/shell/paths.ts';
import type { Language, Setup } from './types.ts';

interface EditorScope extends Setup {
  /** The project and the language being edited, as procedures take them. */
  scope: ProjectRef & { language: string };
  language: Language;
  languages: Language[];
  sourceLocale: string;
  syntax: Syntax;
  highlight: Highlighter;
  check: Checker;
  /** In a source text. */
  findTerms: TermFinder<GlossaryTerm>;
  may: Record<'write' | 'review' | 'manageKeys', boolean>;
}

export const EditorContext = createContext<EditorScope | null>(null);

export function useEditor(): EditorScope {
  const scope = use(EditorContext);
  if (!scope) throw new Error('This component is outside the editor. Render it inside EditorPage.');
  return scope;
}
