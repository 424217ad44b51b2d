import { i18n } from './i18n/i18n.ts';

export default i18n.proxy;

export const config = { matcher: '/((?!api/|_next/|.*\\..*).*)' };
