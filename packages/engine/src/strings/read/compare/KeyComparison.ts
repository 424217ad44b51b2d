import type { KeyAddress } from '../../types.ts';

/** A server's key with its source text. */
export interface RemoteKey extends KeyAddress {
  text: string;
  isJson: boolean;
}

export interface ComparedKey {
  /** As findings name it. */
  key: string;
  /** Empty where the name has none. */
  namespace: string;
}

export interface MissingKey extends ComparedKey {
  /** Its text in the source's file, or the default text of its call. */
  value?: string | undefined;
  isInFiles: boolean;
  /** Of a call that asks for it. */
  file?: string;
  line?: number;
  /** As it would be pushed. */
  address: KeyAddress;
}

export interface DynamicPattern {
  /** With `*` for what only running the code would tell. */
  pattern: string;
  file: string;
  line: number;
  matchCount: number;
  examples: string[];
}

/** The keys that an app's code uses, against those of a server. */
export interface KeyComparison {
  remoteTotal: number;
  /** The server's keys that the code uses. */
  used: ComparedKey[];
  /** How many of them only a dynamic key reaches. */
  dynamicMatchCount: number;
  missing: MissingKey[];
  unused: ComparedKey[];
  patterns: DynamicPattern[];
  /** Why unused keys cannot be told, as a clause. */
  obstacle: string | undefined;
  /** How many uses of a key have a translator whose scope is the root, a namespace or unknown. */
  scopes: { root: number; bound: number; unknown: number };
  files: number;
  /** The source files that could not be scanned. */
  unreadFiles: string[];
}
