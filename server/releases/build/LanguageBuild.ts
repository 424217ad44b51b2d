import { hash } from 'node:crypto';
import type { LanguageFiles, ReleaseLanguage } from '#db/schema/index.ts';
import type { Key, Language } from '../../store/rows.ts';
import { type Ledger, type OwnText, serializeLedger } from './ledger.ts';
import { MessageTree } from './MessageTree.ts';

/** `translations.json` and `batch.json` are taken, and a name must make a plain path. */
const SERVABLE_NAMESPACE = /^(?!translations$|batch$)[\w-][\w.-]{0,99}(?:\/[\w-][\w.-]{0,99}){0,5}$/;

export const hashOf = (content: string): string => hash('sha256', content).slice(0, 32);

export interface Serialized {
  files: LanguageFiles;
  /** By hash. */
  contents: Map<string, string>;
  ledger: string;
  /** Its namespace files together hold all of its messages. */
  isSplitWhole: boolean;
}

/** Collects one language of a release. */
export class LanguageBuild {
  readonly language: Language;
  readonly summary: ReleaseLanguage;
  readonly published: Ledger;
  private readonly own: Ledger = new Map();
  private readonly tree = new MessageTree();

  constructor(language: Language, fallbacks: string[], published: Ledger | undefined) {
    this.language = language;
    this.published = published ?? new Map();
    const counts = {
      keyCount: 0,
      filled: 0,
      added: 0,
      changed: 0,
      removed: 0,
      awaitingApproval: 0,
      heldBack: 0,
    };
    this.summary = {
      code: language.code,
      isSource: language.isSource,
      isNew: !published,
      fallbacks,
      ...counts,
    };
  }

  /** Returns whether the language's own text differs from the published one. */
  setOwn(key: Key, own: OwnText | undefined): boolean {
    if (own) this.own.set(key.id, own);
    const before = this.published.get(key.id)?.text;
    if (before === own?.text) return false;
    this.summary[before === undefined ? 'added' : own ? 'changed' : 'removed']++;
    return true;
  }

  /** Returns false if another key is in the way. */
  ship(key: Key, text: string, isFilled: boolean): boolean {
    if (!this.tree.add(key, key.isJson ? text : JSON.stringify(text))) return false;
    this.summary.keyCount++;
    if (isFilled) this.summary.filled++;
    return true;
  }

  serialize(): Serialized {
    const { whole, groups, hasLooseMessages } = this.tree.serialize();
    const contents = new Map<string, string>();
    const add = (content: string): string => {
      const name = hashOf(content);
      contents.set(name, content);
      return name;
    };
    const servable = [...groups].filter(([name]) => SERVABLE_NAMESPACE.test(name));
    const ledger = serializeLedger(this.own);
    return {
      files: {
        hash: add(whole),
        size: Buffer.byteLength(whole),
        namespaces: servable.map(([name, content]) => [name, add(content)]),
        ledger: hashOf(ledger),
      },
      contents,
      ledger,
      isSplitWhole: !hasLooseMessages && servable.length === groups.size,
    };
  }
}
