import { createTermFinder } from '../createTermFinder.ts';
import { termIdentity } from '../termIdentity.ts';
import { translationFor } from '../translationFor.ts';
import type { GlossaryTerm, TermFinder } from '../types.ts';
import { createWordingTest } from './createWordingTest.ts';

export interface Variant {
  term: string;
  caseSensitive: boolean;
  isProhibited: boolean;
}

/** How one term is to be written in one language. */
export class Rendering {
  /** The term itself, if it is not translated. */
  readonly approved: string | null;
  readonly isName: boolean;
  readonly prohibited: readonly string[];
  private readonly locale: string;
  /** People write "目标/物体" where either will do, and "Konto (eines Nutzers)" to explain. */
  private readonly choices: string[];
  private tests: ((folded: string) => boolean)[] | undefined;
  private finder: TermFinder<Variant> | undefined;

  constructor(term: GlossaryTerm, locale: string) {
    const { approved = null, prohibited = [] } = translationFor(term, locale) ?? {};
    this.isName = term.doNotTranslate;
    this.approved = this.isName ? term.term : approved;
    this.prohibited = prohibited.filter((it) => it !== this.approved);
    this.locale = locale;
    const wording = this.approved ?? '';
    this.choices = /[/(]/.test(term.term)
      ? [wording]
      : wording
          .replace(/(?<=.)[(（].*?[)）]/, '')
          .split(/(?<=..)\/(?=..)/)
          .map((it) => it.trim());
  }

  isUsedIn(folded: string): boolean {
    this.tests ??= this.choices.map((choice) => createWordingTest(choice, this.locale));
    return this.tests.some((test) => test(folded));
  }

  /** The approved wording and the prohibited ones. Of two that overlap, only the longer is found. */
  get findVariants(): TermFinder<Variant> {
    const { approved, prohibited } = this;
    return (this.finder ??= createTermFinder(
      [
        ...(approved ? [{ term: approved, caseSensitive: false, isProhibited: false }] : []),
        ...prohibited.map((term) => ({
          term,
          // "Github" may be prohibited where "GitHub" is approved.
          caseSensitive: termIdentity(term) === termIdentity(approved ?? ''),
          isProhibited: true,
        })),
      ],
      this.locale,
    ));
  }
}
