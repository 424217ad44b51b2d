import { decodeAs, decodeFile, decodeLoosely } from '../../exchange/decodeFile.ts';
import { FileProblem } from '../../exchange/FileProblem.ts';
import { guessCodePage } from '../../exchange/guessCodePage.ts';
import { MAX_GLOSSARY_BYTES } from '../limits.ts';
import type { GlossaryTerm } from '../types.ts';
import type { Draft, GlossaryLanguages } from './Draft.ts';
import { type GlossaryProblem, problemOf, UnreadableGlossary } from './GlossaryProblem.ts';
import { readCsv } from './readCsv.ts';
import { readTbx } from './readTbx.ts';
import { settleDraft } from './settleDraft.ts';

interface GlossaryFile {
  name: string;
  bytes: Uint8Array;
}

const MAX_PROBLEMS = 200;

/** Reads CSV or TBX. A file that cannot be read comes back without terms, and with the reason. */
export function readGlossaryFile(
  file: GlossaryFile,
  languages: GlossaryLanguages,
): { terms: GlossaryTerm[]; problems: GlossaryProblem[] } {
  try {
    if (file.bytes.length > MAX_GLOSSARY_BYTES) throw new UnreadableGlossary('too_large');
    const { terms, problems } = settleDraft(readDraft(file, languages), languages);
    const reason = terms.length === 0 ? [problemOf('no_terms', languages.sourceLocale)] : [];
    return { terms, problems: [...problems.slice(0, MAX_PROBLEMS), ...reason] };
  } catch (error) {
    if (error instanceof UnreadableGlossary) return { terms: [], problems: [error.problem] };
    if (!(error instanceof FileProblem)) throw error;
    const { code, message, line, detail } = error;
    if (code === 'too_many_texts') return { terms: [], problems: [problemOf('too_many_terms')] };
    if (code === 'binary' || code === 'unknown_format')
      return { terms: [], problems: [problemOf('not_a_glossary')] };
    return { terms: [], problems: [{ code, message, line, detail }] };
  }
}

function readDraft({ name, bytes }: GlossaryFile, languages: GlossaryLanguages): Draft {
  const text = decodeFile(name, bytes);
  if (text !== undefined) return readText(text, name, languages);
  // Codes and English names are ASCII, so any code page tells the file's languages.
  const { entries } = readText(decodeLoosely('windows-1252', bytes), name, languages);
  const locales = new Set(entries.flatMap(({ term }) => Object.keys(term.translations)));
  const encoding = guessCodePage(bytes, [languages.sourceLocale, ...locales]);
  const draft = readText(decodeAs(encoding, bytes), name, languages);
  return { ...draft, problems: [problemOf('guessed_encoding', encoding), ...draft.problems] };
}

function readText(text: string, name: string, languages: GlossaryLanguages): Draft {
  const start = text.trimStart().slice(0, 100);
  if (start === '') throw new FileProblem('empty');
  if (start.startsWith('<')) return readTbx(text, languages);
  if (/^[[{]\s*["{]/.test(start)) throw new UnreadableGlossary('not_a_glossary');
  return readCsv(text, name, languages);
}
