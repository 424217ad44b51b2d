import { createContext, use } from 'react';

interface GlossaryScope {
  sourceLocale: string;
  /** The project's other languages. */
  locales: string[];
  mayDecide: boolean;
}

export const GlossaryContext = createContext<GlossaryScope | null>(null);

export function useGlossary(): GlossaryScope {
  const scope = use(GlossaryContext);
  if (!scope) throw new Error('This component is outside the glossary. Render it inside GlossaryPage.');
  return scope;
}
