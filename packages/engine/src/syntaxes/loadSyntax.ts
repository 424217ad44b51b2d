import type { Syntax } from './Syntax.ts';
import type { SyntaxSpec } from './SyntaxSpec.ts';

/** Loads only the parser that the spec names. Safe in a browser. */
export async function loadSyntax(spec: SyntaxSpec): Promise<Syntax> {
  switch (spec.id) {
    case 'icu':
      return (await import('./icu.ts')).createIcuSyntax(spec);
    case 'i18next':
      return (await import('./i18next.ts')).createI18nextSyntax(spec);
    case 'lingui':
      return (await import('./lingui.ts')).linguiSyntax;
    case 'vue-i18n':
      return (await import('./vueI18n.ts')).createVueI18nSyntax(spec);
    case 'inlang':
      return (await import('./inlang.ts')).createInlangSyntax();
    case 'gen-l10n':
      return (await import('./genL10n.ts')).createGenL10nSyntax(spec);
    case 'ngx-translate':
      return (await import('./ngxTranslate.ts')).createNgxTranslateSyntax();
    case 'transloco':
      return (await import('./transloco.ts')).createTranslocoSyntax(spec);
    case 'placeholders':
      return (await import('./placeholders.ts')).createPlaceholderSyntax(spec);
  }
}
