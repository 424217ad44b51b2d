export type ProblemKind =
  | 'invalid_repository'
  | 'no_token'
  | 'bad_token'
  | 'workflow_scope'
  | 'workflow_permission'
  | 'contents_permission'
  | 'pulls_permission'
  | 'read_only'
  | 'single_sign_on'
  | 'rate_limit'
  | 'secondary_rate_limit'
  | 'not_found'
  | 'moved'
  | 'empty'
  | 'archived'
  | 'default_branch'
  | 'private_address'
  | 'not_github'
  | 'unreachable'
  | 'rejected';

export interface Problem {
  kind: ProblemKind;
  retryAt?: string;
  /** GitHub's own words. */
  detail?: string;
}

/** Why no pull request could be opened. The dashboard words it. */
export class GithubProblem extends Error {
  readonly problem: Problem;

  constructor(kind: ProblemKind, facts: Omit<Problem, 'kind'> = {}) {
    super(kind);
    this.problem = { kind, ...facts };
  }
}
