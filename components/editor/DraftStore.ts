import { listStored, readStored, writeStored } from '#components/ui/browserStorage.ts';

/** Text that is typed and not saved. */
export interface Draft {
  text: string;
  /** Of the stored text when the typing began, so that saving notices what came in between. */
  version?: number;
  /** The source text that was on screen. */
  source?: string;
}

/** Drafts by key. They outlast the page, and other tabs see them. */
export class DraftStore {
  readonly #prefix: string;
  readonly #listeners = new Set<() => void>();
  /** The keys whose drafts the browser refused to store. */
  readonly #unstored = new Set<number>();
  #drafts = new Map<number, Draft>();

  constructor(prefix: string) {
    this.#prefix = prefix;
    for (const name of listStored(prefix)) this.#load(name);
    addEventListener('storage', ({ key }) => key?.startsWith(prefix) && this.#load(key));
    addEventListener('beforeunload', (event) => this.#unstored.size > 0 && event.preventDefault());
  }

  readonly all = (): ReadonlyMap<number, Draft> => this.#drafts;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  set(keyId: number, draft: Draft | null): void {
    const isStored = writeStored(this.#prefix + keyId, draft && JSON.stringify(draft));
    if (draft && !isStored) this.#unstored.add(keyId);
    else this.#unstored.delete(keyId);
    this.#publish(keyId, draft);
  }

  #load(name: string): void {
    this.#publish(Number(name.slice(this.#prefix.length)), parseDraft(readStored(name)));
  }

  #publish(keyId: number, draft: Draft | null): void {
    this.#drafts = new Map(this.#drafts);
    if (draft) this.#drafts.set(keyId, draft);
    else this.#drafts.delete(keyId);
    for (const listener of this.#listeners) listener();
  }
}

function parseDraft(stored: string | null): Draft | null {
  try {
    const draft: Draft | null = JSON.parse(stored ?? 'null');
    return typeof draft?.text === 'string' ? draft : null;
  } catch {
    return null;
  }
}
