import { jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { projects } from './projects.ts';

export interface WorkflowChoices {
  threshold: number;
  /** Null stands for the repository's default branch. */
  branch: string | null;
  filterPaths: boolean;
  comment: boolean;
  slack: boolean;
  selfHosted: boolean;
}

/** How a project's workflow was last proposed. */
export const githubIntegrations = pgTable('github_integrations', {
  projectId: uuid()
    .primaryKey()
    .references(() => projects.id, { onDelete: 'cascade' }),
  repositoryUrl: text().notNull(),
  /** Encrypted, and only ever sent to the host of `repositoryUrl`. */
  token: text(),
  choices: jsonb().$type<WorkflowChoices>().notNull(),
  pullRequestUrl: text(),
});
