// Safe to import in a browser.
export { loadSyntax } from '../syntaxes/loadSyntax.ts';
export type { Syntax } from '../syntaxes/Syntax.ts';
export { countsOfForm } from './countsOfForm.ts';
export { createHighlighter, type Highlighter } from './createHighlighter.ts';
export { languageTagOf } from '../locales/languageTagOf.ts';
export { directionOf } from './directionOf.ts';
export { type Insertable, listInsertables } from './listInsertables.ts';
export { measureLength } from './measureLength.ts';
export { previewMessage, type Sample } from './previewMessage.ts';
export type { Span } from './Span.ts';
export { fieldsToEdit, splitFields } from './splitFields.ts';
