import { shortList } from '../terminal/wording.ts';
import type { Session } from './Session.ts';

/** Only the command line can put pseudo text beside real translations: a config is easily forgotten. */
export function mayMixPseudo({ options }: Session): boolean {
  return Boolean(options.engine || options.locales);
}

/** `locales` have real translations, and gaps that the pseudo engine would fill. */
export function notePseudoBesideReal(locales: readonly string[], session: Session): void {
  if (locales.length === 0) return;
  const list = shortList(locales, 10);
  session.notice(
    mayMixPseudo(session)
      ? `Pseudo text stands beside real translations in ${list}. Do not ship it: a run with another engine replaces it.`
      : `No pseudo text was put beside the real translations of ${list}. To ask for that, add --engine pseudo.`,
  );
}
