import type { Logger } from 'pino';
import type { Database, Subscribe } from '#db/client.ts';
import type { Auth } from './accounts/createAuth.ts';
import type { readUploadInThread } from './exchange/readUploadInThread.ts';
import type { Queues } from './jobs/queues.ts';
import type { Config } from './process/config.ts';

/** What every verb may use, apart from `auth`, which is built on the rest. */
export interface CoreServices {
  config: Config;
  /** Signs cookies and encrypts what is stored. */
  secret: string;
  db: Database;
  subscribe: Subscribe;
  queues: Queues;
  log: Logger;
  readUploadInThread: typeof readUploadInThread;
}

export interface Services extends CoreServices {
  auth: Auth;
}
