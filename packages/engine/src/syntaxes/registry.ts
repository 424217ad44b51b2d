/** A library loads the syntax it needs, and configures it with the project's settings. */
export const SYNTAXES = {
  icu: async () => (await import('./icu.ts')).createIcuSyntax,
  i18next: async () => (await import('./i18next.ts')).createI18nextSyntax,
  inlang: async () => (await import('./inlang.ts')).createInlangSyntax,
  vueI18n: async () => (await import('./vueI18n.ts')).createVueI18nSyntax,
  lingui: async () => (await import('./lingui.ts')).linguiSyntax,
  placeholders: async () => (await import('./placeholders.ts')).createPlaceholderSyntax,
};
