export interface Author {
  id: number;
  isBot: boolean;
}

export interface Comment {
  id: number;
  body: string;
  author?: Author;
}

/** The comments of one pull request or merge request. */
export interface Thread {
  /** "pull request #7" */
  name: string;
  /** Oldest first. Pages count from 1. */
  list: (page: number) => Promise<{ comments: Comment[]; hasMore: boolean }>;
  /** Gives a test for the authors whose comments the token may take for its own. */
  identify: () => Promise<(author: Author) => boolean>;
  create: (body: string) => Promise<void>;
  update: (id: number, body: string) => Promise<void>;
  /** Followed by a commit and a path, it is the address of a file's page. */
  filesUrl?: string;
}
