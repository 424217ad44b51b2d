import { storableWithoutNul } from '#db/storable.ts';

const MAX_DETAIL_LENGTH = 500;

const MESSAGES = {
  invalid_url: 'That is not the address of a repository. Use its https address.',
  git_missing: 'The server has no git. Ask the operator to install version 2.31 or later.',
  private_address: 'That is a private or local address. Ask the operator to add it to LOCALENS_ALLOW_HOSTS.',
  unreachable: 'The repository could not be downloaded. Check the address, and try again.',
  not_found: 'There is no repository at that address, or it is private and needs a token.',
  token_refused: 'The token was refused. Check that it has not expired and may read the repository.',
  branch_not_found: 'The repository has no such branch, tag or commit.',
  folder_not_found: 'The repository has no files in that folder.',
  empty: 'The repository has no files yet.',
  too_large: 'The repository is larger than this server analyzes.',
  too_slow: 'The repository took too long to download or to read.',
  invalid_config: "The repository's Localens config has a mistake. Correct it, and try again.",
  unreadable: 'The files of the repository could not be read.',
};

export type RepositoryReason = keyof typeof MESSAGES;

export class RepositoryError extends Error {
  override name = 'RepositoryError';
  readonly reason: RepositoryReason;
  /** A short fact to show as it is, such as a host, a branch or a limit. It may be empty. */
  readonly detail: string;

  constructor(reason: RepositoryReason, fact = '') {
    const detail = storableWithoutNul(fact.slice(0, MAX_DETAIL_LENGTH));
    super(detail ? `${MESSAGES[reason]} (${detail})` : MESSAGES[reason]);
    this.reason = reason;
    this.detail = detail;
  }
}
