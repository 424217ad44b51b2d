import type { Framework } from '../Framework.ts';

export const vueFramework: Framework = { globalUse: /\$t[cem]?\(|useI18n\(|keypath=|v-t=/ };
