import type { i18n as I18next } from 'i18next';
import { LocalensError } from '../core/LocalensError.ts';
import type { I18nCore, LanguageOption } from '../core/types.ts';
import { matchLocale } from '../locale/matchLocale.ts';

interface Snapshot {
  languages: LanguageOption[];
  currentLocale: string;
  isLoading: boolean;
  /** Why the last switch failed. */
  error?: Error;
}

let session: { core: I18nCore; i18n: I18next } | undefined;
let snapshot: Snapshot = { languages: [], currentLocale: '', isLoading: true };
let lastSwitch = 0;
const listeners = new Set<() => void>();

function update(change: Partial<Snapshot>): void {
  snapshot = { ...snapshot, ...change };
  listeners.forEach((listener) => listener());
}

export function startSession(core: I18nCore, i18n: I18next, languages: LanguageOption[]): void {
  const started = { core, i18n };
  session = started;
  i18n.on('languageChanged', (currentLocale) => session === started && update({ currentLocale }));
  core.onManifestUpdate(() => void reloadLanguages());
  update({ languages, currentLocale: i18n.language, isLoading: false, error: undefined });
}

async function reloadLanguages(): Promise<void> {
  const languages = await session?.core.getLanguages().catch(() => undefined);
  if (languages) update({ languages });
}

export function getSnapshot(): Snapshot {
  return snapshot;
}

export function getLanguages(): LanguageOption[] {
  return snapshot.languages;
}

export function subscribeLanguages(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Looks for a new release, and brings in its languages and its messages. */
export async function refreshLanguages(): Promise<LanguageOption[]> {
  await session?.core.revalidate();
  await Promise.all([reloadLanguages(), session?.i18n.reloadResources()]);
  return snapshot.languages;
}

/** Changes language once its messages are here. Of several calls the last wins, and none rejects. */
export async function switchLocale(locale: string): Promise<void> {
  const turn = ++lastSwitch;
  try {
    if (!session)
      throw new LocalensError('MISSING_PROVIDER', 'Await initLocalens() before switching language.');
    const { core, i18n } = session;
    update({ isLoading: true, error: undefined });
    const catalog = await core.getCatalog(locale);
    if (catalog.locale !== matchLocale([locale], await core.getLocales())) {
      throw new LocalensError('UNAVAILABLE', `"${locale}" is not published, or could not be loaded.`);
    }
    if (turn === lastSwitch) await i18n.changeLanguage(catalog.locale);
    if (turn === lastSwitch) update({ isLoading: false });
  } catch (error) {
    if (turn === lastSwitch) update({ isLoading: false, error: error as Error });
  }
}
