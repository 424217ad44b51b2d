import type { WebhookEventType } from '../webhooks/webhookEvents.ts';
import type { Key, Language } from './rows.ts';
import type { Workset } from './Workset.ts';

export interface Tally {
  count: number;
  languages: Set<string>;
  sample: { namespace: string; key: string; language?: string }[];
}

const SAMPLE_SIZE = 50;

/** What a transaction has changed, counted for webhooks. */
export class News {
  readonly tallies = new Map<WebhookEventType, Tally>();

  noteLanguage(type: 'language.added' | 'language.removed', { code }: Language): void {
    this.count(type).languages.add(code);
  }

  noteWorkset(workset: Workset): void {
    const created = new Set<number>();
    for (const [key, before] of workset.changedKeys) {
      if (!before) created.add(key.id);
      const wasLive = before?.deletedAt === null;
      if (wasLive !== (key.deletedAt === null)) this.noteKey(wasLive ? 'keys.deleted' : 'keys.created', key);
    }
    const languages = new Map(workset.store.languages.map((language) => [language.id, language]));
    for (const [row, before] of workset.changedTranslations) {
      if (row.text === (before?.text ?? null)) continue;
      const language = languages.get(row.languageId);
      // A new key's source text is part of its creation.
      if (language && !(language.isSource && created.has(row.keyId)))
        this.noteKey('translations.updated', workset.keyOf(row), language.code);
    }
  }

  private noteKey(type: WebhookEventType, { namespace, name }: Key, language?: string): void {
    const { languages, sample } = this.count(type);
    if (language) languages.add(language);
    if (sample.length < SAMPLE_SIZE) sample.push({ namespace, key: name, ...(language && { language }) });
  }

  private count(type: WebhookEventType): Tally {
    const tally = this.tallies.get(type) ?? { count: 0, languages: new Set(), sample: [] };
    this.tallies.set(type, tally);
    tally.count++;
    return tally;
  }
}
